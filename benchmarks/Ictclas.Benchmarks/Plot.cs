namespace Ictclas.Benchmarks;

/// <summary>An analyzer's speed in million characters a second, and its word F.</summary>
internal sealed record Point(string Name, double Speed, double Accuracy, bool Ours = false);

/// <summary>Draws accuracy against speed as SVG.</summary>
internal static class Plot
{
    private const int Left = 60;
    private const int Right = 640;
    private const int Top = 36;
    private const int Bottom = 476;
    private const int LabelHeight = 14;

    public static string Of(List<Point> points)
    {
        int fastest = (int)Math.Ceiling(points.Max(point => point.Speed) + 0.5), worst = (int)(points.Min(point => point.Accuracy) / 2) * 2, best = 98;
        double X(double speed) => Left + ((Right - Left) * speed / fastest);
        double Y(double accuracy) => Bottom - ((Bottom - Top) * (accuracy - worst) / (best - worst));

        List<string> parts =
        [
            .. Enumerable.Range(0, fastest + 1).Select(speed => $"""<path d="M{X(speed):F0} {Top}V{Bottom}" stroke="#e6e9ed"/><text x="{X(speed):F0}" y="{Bottom + 18}" text-anchor="middle">{speed}</text>"""),
            .. Enumerable.Range(worst / 2, ((best - worst) / 2) + 1).Select(half => $"""<path d="M{Left} {Y(2 * half):F0}H{Right}" stroke="#e6e9ed"/><text x="{Left - 8}" y="{Y(2 * half) + 4:F0}" text-anchor="end">{2 * half}</text>"""),
        ];

        // Labels that would overlap move down, and keep a line to their point.
        double free = 0;
        foreach (Point point in points.OrderByDescending(point => point.Accuracy))
        {
            (double x, double y, string colour) = (X(point.Speed), Y(point.Accuracy), point.Ours ? "#1d4ed8" : "#55606e");
            double label = point.Ours ? free = Math.Max(y, free + LabelHeight) : y, indent = x + (point.Ours ? 70 : 8);
            parts.Add($"""<path d="M{x:F0} {y:F0}L{indent:F0} {label:F0}" stroke="#b6bdc7"/><circle cx="{x:F0}" cy="{y:F0}" r="4" fill="{colour}"/><text x="{indent + 3:F0}" y="{label + 4:F0}" fill="{colour}">{point.Name}</text>""");
        }

        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 524" width="720" font-family="sans-serif" font-size="12">
            <rect width="720" height="524" fill="#fff"/>
            <text x="{Left}" y="20" font-size="14">Word F on SIGHAN 2005 (PKU). <tspan fill="#1d4ed8">Ictclas.NET, as layers are added</tspan>, and its peers</text>
            <text x="{(Left + Right) / 2}" y="{Bottom + 38}" text-anchor="middle">Million characters a second: words only, one thread</text>
            {string.Join('\n', parts)}
            </svg>

            """;
    }
}
