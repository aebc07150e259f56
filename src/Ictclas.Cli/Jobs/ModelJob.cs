using Ictclas.Cli.Output;
using Ictclas.Training;

namespace Ictclas.Cli.Jobs;

/// <summary>Makes a model with a progress bar, and writes it only once it is whole.</summary>
internal static class ModelJob
{
    public static void Run(string path, string[] inputs, Action<Stream, IProgress<TrainingProgress>> make) =>
        Run(path, inputs, (model, progress) =>
        {
            make(model, progress);
            return model;
        });

    public static TReport Run<TReport>(
        string path, string[] inputs, Func<Stream, IProgress<TrainingProgress>, TReport> make)
    {
        using Destination destination = Destination.Open(path, inputs);
        using var model = new MemoryStream();
        TReport report;
        using (var bar = new ProgressBar(wanted: true))
        {
            report = make(model, new Stages(bar));
        }

        destination.Write(model.GetBuffer().AsSpan(0, (int)model.Length));
        destination.Commit();
        return report;
    }

    // A log gets a line for each stage, once the input has proved readable, so that a bad file is still one line.
    private sealed class Stages(ProgressBar bar) : IProgress<TrainingProgress>
    {
        public void Report(TrainingProgress value)
        {
            bar.Follow(() => (value.Stage, value.Fraction));
            if (!bar.IsShown && value.Fraction > 0)
            {
                Terminal.Say($"{100 * value.Fraction,3:F0}% {value.Stage}");
            }
        }
    }
}
