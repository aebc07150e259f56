namespace Ictclas.Benchmarks;

/// <summary>An analyzer's speed in million characters a second, and its word F.</summary>
internal sealed record Point(string Name, double Speed, double Accuracy, bool Ours = false);

/// <summary>Draws accuracy against speed as SVG. Speed doubles from each grid line to the next.</summary>
internal static class Plot
{
    private const int Left = 60;
    private const int Right = 640;
    private const int Top = 36;
    private const int Bottom = 476;

    public static string Of(List<Point> points)
    {
        int slowest = (int)Math.Floor(Math.Log2(points.Min(point => point.Speed))),
            fastest = (int)Math.Floor(Math.Log2(points.Max(point => point.Speed))) + 1,
            worst = (int)((points.Min(point => point.Accuracy) - 2) / 2) * 2,
            best = 100;
        double X(double speed) => Left + ((Right - Left) * (Math.Log2(speed) - slowest) / (fastest - slowest));
        double Y(double accuracy) => Bottom - ((Bottom - Top) * (accuracy - worst) / (best - worst));

        // The highest point has room above it, and the others' labels lie below it.
        string AnchorOf(Point point) =>
            point == points.MaxBy(other => other.Accuracy) ? "x=\"8\"" : "x=\"-8\" text-anchor=\"end\"";

        List<string> parts =
        [
            .. Enumerable
                .Range(slowest, fastest - slowest + 1)
                .Select(power => Math.Pow(2, power))
                .Select(speed =>
                    $"""<path d="M{X(speed):F0} {Top}V{Bottom}" stroke="#e6e9ed"/>""" +
                    $"""<text x="{X(speed):F0}" y="{Bottom + 18}" text-anchor="middle">{speed}</text>"""
                ),
            .. Enumerable
                .Range(worst / 2, ((best - worst) / 2) + 1)
                .Select(half =>
                    $"""<path d="M{Left} {Y(2 * half):F0}H{Right}" stroke="#e6e9ed"/>""" +
                    $"""<text x="{Left - 8}" y="{Y(2 * half) + 4:F0}" text-anchor="end">{2 * half}</text>"""
                ),
            .. points.Select(point =>
                $"""
                    <g transform="translate({X(point.Speed):F0} {Y(point.Accuracy):F0}) rotate(-50)" fill="{(
                        point.Ours ? "#1d4ed8" : "#55606e"
                    )}"><circle r="4"/><text {AnchorOf(point)} y="4">{point.Name}</text></g>
                    """),
        ];
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 524" width="720"
                 font-family="sans-serif" font-size="12">
            <rect width="720" height="524" fill="#fff"/>
            <text x="{Left}" y="20" font-size="14">Word F on SIGHAN 2005 (PKU).
            <tspan fill="#1d4ed8">Ictclas.NET, as layers are added</tspan>, and its peers</text>
            <text x="{(Left + Right) / 2}" y="{Bottom +
                38}" text-anchor="middle">Million characters a second: words only, one thread</text>
            {string.Join('\n', parts)}
            </svg>

            """;
    }
}
