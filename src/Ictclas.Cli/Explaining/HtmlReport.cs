using System.Net;
using System.Text;
using Ictclas.Cli.Formats;

namespace Ictclas.Cli.Explaining;

/// <summary>
/// An explanation as one page. It has no script, and forbids any, so the user's text can only be text.
/// </summary>
internal static class HtmlReport
{
    private const string Note = $"Thick arcs and filled boxes won. {Wording.Costs} " +
        "Point at a role for its meaning, or at a candidate for the dictionary line that makes it win.";

    public static string Escape(string text) => WebUtility.HtmlEncode(text);

    public static string Of(Explanation explanation)
    {
        using var style = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("page.css")!);
        string[] layers = Array.ConvertAll(Wording.LayersOf(explanation), Wording.NameOf);
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Escape(explanation.Analysis.Text)}</title>
            <style>
            {style.ReadToEnd()}{string.Join('\n', layers.Select(Rules))}
            </style>
            </head>
            <body>
            <p id="result" lang="zh">{Result(explanation.Analysis)}</p>
            {(explanation.Names.Count > 0 ? "<h2>Why these are names</h2>" : "")}
            <div id="names">{string.Concat(explanation.Names.Select(Name))}</div>
            {(explanation.DroppedNames.Count > 0 ? "<h2>Why these are not</h2>" : "")}
            {string.Concat(explanation.DroppedNames.Select(Dropped))}
            <h2>What each layer proposed</h2>
            <nav>{string.Concat(layers.Select(Switch))}</nav>
            {string.Join('\n', explanation.Sentences.Select(LatticeDrawing.Of))}
            <p class="note">{Note}</p>
            </body>
            </html>

            """;
    }

    private static string Switch(string layer) =>
        $"""<label class="switch-{layer}"><input type="checkbox" id="show-{layer}" checked> {layer}</label>""";

    private static string Rules(string layer) =>
        $".{layer}, .switch-{layer} {{ --layer: var(--{layer}); }} " +
        $"body:has(#show-{layer}:not(:checked)) .strip .{layer} {{ display: none; }}";

    // Entities nest. One that lies within a coarse token has no tokens of its own to colour.
    private static string Result(Analysis analysis)
    {
        var html = new StringBuilder();
        HashSet<int> starts = [.. analysis.Tokens.Select(token => token.Start)];
        HashSet<int> ends = [.. analysis.Tokens.Select(token => token.End)];
        List<Entity> entities =
            [.. analysis.Entities.Where(entity => starts.Contains(entity.Start) && ends.Contains(entity.End))];
        foreach (Token token in analysis.Tokens)
        {
            html.AppendJoin("", entities.Where(entity => entity.Start == token.Start).Select(Opening));
            html.Append(
                $"""<span class="token"><b>{Escape(token.Text)}</b><i>{Escape(token.Tag)}</i></span>""".AsSpan());
            html.AppendJoin("", entities.Where(entity => entity.End == token.End).Select(_ => "</span>"));
        }

        return html.ToString();
    }

    private static string Opening(Entity entity) => $"""<span class="entity {JsonFormat.NameOf(entity.Kind)}">""";

    private static string Role(ExplainedRole role) =>
        $"""<span><span lang="zh">{Escape(role.Text)}</span> <i>{role.Meaning}</i></span>""";

    private static string Remedy((string Line, string Effect) remedy) =>
        $"""<span><code lang="zh">{Escape(remedy.Line)}</code> {remedy.Effect}</span>""";

    private static string Dropped(ExplainedName name) => $"""
        <section class="name rough">
        <h3 lang="zh">{Escape(name.Entity.Text)}</h3>
        <p>{Escape(Wording.WhyDropped(name))}</p>
        </section>
        """;

    private static string Name(ExplainedName name) => $"""
        <section class="name {JsonFormat.NameOf(name.Entity.Kind)}">
        <h3><span lang="zh">{Escape(name.Entity.Text)}</span> <small>{JsonFormat.NameOf(name.Entity.Kind)}</small></h3>
        <p>{Escape(Wording.Why(name))}</p>
        <p class="reading">{string.Concat(name.Roles.Select(Role))}</p>
        <p class="remedies">Dictionary line: {string.Join(" ", Wording.Remedies(name).Select(Remedy))}</p>
        </section>
        """;
}
