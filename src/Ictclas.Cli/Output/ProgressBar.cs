using Spectre.Console;

namespace Ictclas.Cli.Output;

/// <summary>Shows progress on standard error, if that is a terminal and the job has lasted a while.</summary>
internal sealed class ProgressBar : IDisposable
{
    private const int DelayMilliseconds = 700;
    private const int RefreshMilliseconds = 150;

    private readonly ManualResetEventSlim done = new();
    private readonly Thread? painter;
    private Func<(string Stage, double? Fraction)> state = () => ("", null);

    public ProgressBar(bool wanted)
    {
        if (wanted && !Console.IsErrorRedirected)
        {
            painter = new Thread(Wait) { IsBackground = true };
            painter.Start();
        }
    }

    public bool IsShown => painter is not null;

    /// <summary>A bar for streamed results, unless it would get in their way on a terminal, or in a typist's.</summary>
    public static ProgressBar Beside(string? output, string[] inputs)
    {
        bool printsHere = output is null && !Console.IsOutputRedirected;
        bool isTyped = inputs is ["-"] && !Console.IsInputRedirected;
        return new ProgressBar(inputs.Length > 0 && !printsHere && !isTyped);
    }

    /// <summary>A bar for a job that prints only at its end, unless someone is typing its input.</summary>
    public static ProgressBar ForReading(string[] inputs) => new(inputs is not ["-"] || Console.IsInputRedirected);

    /// <summary>Sets what the bar asks, from its own thread. The fraction is null if the end is not known.</summary>
    public void Follow(Func<(string Stage, double? Fraction)> source) => Volatile.Write(ref state, source);

    public void Dispose()
    {
        done.Set();
        painter?.Join();
        done.Dispose();
    }

    private void Wait()
    {
        if (!done.Wait(DelayMilliseconds))
        {
            Paint();
        }
    }

    private void Paint()
    {
        IAnsiConsole console = AnsiConsole.Create(
            new AnsiConsoleSettings
            {
                Out = new AnsiConsoleOutput(Console.Error),
                Interactive = InteractionSupport.Yes,
            });
        Console.CancelKeyPress += (_, _) => console.Cursor.Show();
        console
            .Progress()
            .AutoClear(true)
            .Columns(
                new TaskDescriptionColumn(),
                new ProgressBarColumn(),
                new PercentageColumn(),
                new ElapsedTimeColumn())
            .Start(context =>
        {
            ProgressTask task = context.AddTask("Working");
            do
            {
                (string stage, double? fraction) = Volatile.Read(ref state)();
                task.Description = stage.Length > 0 ? Markup.Escape(Terminal.Disarm(stage)) : task.Description;
                task.IsIndeterminate = fraction is null;
                task.Value = Math.Min(99.9, 100 * (fraction ?? 0));
            }
            while (!done.Wait(RefreshMilliseconds));
        });
    }
}
