using System.Net;
using System.Text.RegularExpressions;

namespace Ictclas.Tests.Integrations;

/// <summary>The page of <c>explain --html</c>, as a browser lays it out.</summary>
public class PageTests
{
    // The page allows no script of its own, so a second page holds it in a frame and looks in.
    private static string Ask(string text, string script)
    {
        string browser = Environment
            .GetEnvironmentVariable("PATH")!
            .Split(Path.PathSeparator)
            .Select(path => Path.Combine(path, "chromium"))
            .FirstOrDefault(File.Exists)
            ?? throw new IgnoreException("This test needs chromium on the PATH.");
        using var folder = new Folder();
        Run.Ictclas(folder, "explain", "--text", text, "--html", "page.html").Succeeded();
        string probe = folder.Write("probe.html", $$"""
            <!DOCTYPE html><meta charset="utf-8"><output></output>
            <script>
            function look(page) {
              const all = selector => [...page.querySelectorAll(selector)];
              const shown = selector => all(selector).filter(element => element.getClientRects().length > 0).length;
              document.querySelector("output").textContent = (() => { {{script}} })();
            }
            </script>
            <iframe src="page.html" width="1120" height="900" onload="look(this.contentDocument)"></iframe>
            """);
        string[] arguments =
        [
            .. "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync --allow-file-access-from-files --dump-dom".Split(
                ' '),
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            "--user-data-dir=" + folder["profile"],
            new Uri(probe).AbsoluteUri,
        ];
        return WebUtility.HtmlDecode(
            Regex
                .Match(
                    Run.Finish(Run.Start(browser, null, arguments)).Output,
                    "<output>(.*?)</output>",
                    RegexOptions.Singleline)
                .Groups[1]
                .Value);
    }

    [Test]
    public void MarkupInTheTextStaysText()
    {
        const string Text = "</title><script>alert(1)</script>王小明\"><img/src=x>&amp;";

        Assert.That(
            Ask(
                Text,
                "return all('script, img, [src], [href]').length + all('#result b').map(word => word.textContent).join('')"
            ),
            Is.EqualTo("0" + Text));
    }

    [Test]
    public void EntitiesNestAndEachHasItsReasonAndDictionaryLine() =>
        Assert.That(
            Ask(
                Texts.Sentence,
                "return [...all('.entity.organization .entity.place b'), ...all('.name.person code')].map(element => element.textContent) + ' ' + all('.name.person p')[0].textContent"
            ),
            Does.StartWith("中国,王小明 0,王小明 n The person layer proposed it"));

    [Test]
    public void ASwitchHidesItsOwnLayerAlone() => Assert.That(
        Ask(Texts.Sentence, """
            const state =
                () => ['.strip path.person', '.row.person', '.row.organization'].map(selector => shown(selector) > 0);
            const before = state();
            all('#show-person')[0].click();
            return before + ' ' + state();
            """),
        Is.EqualTo("true,true,true false,false,true"));

    [Test]
    public void ALongSentenceWrapsInsteadOfScrolling() =>
        Assert.That(
            Ask(
                Texts.Repeat(Texts.Sentence + "，", 5),
                "return [all('.strip').length > 2, all('.strip').every(strip => strip.scrollWidth <= strip.clientWidth), all('.atom').length]"
            ),
            Is.EqualTo("true,true,65"));
}
