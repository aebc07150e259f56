using System.CommandLine;
using Ictclas.Cli.Jobs;
using Ictclas.Cli.Output;
using Ictclas.Training;

namespace Ictclas.Cli.Commands;

internal sealed class TrainCommand : Subcommand
{
    private readonly Func<string[]> corpora,
        words,
        evidence,
        variants,
        persons,
        transliterations,
        japanese,
        places,
        organizations;
    private readonly Func<string?> output;
    private readonly Func<Layers> layers;
    private readonly Func<string[]> silver;
    private readonly Func<bool> quick;
    private readonly Func<int> chunkContexts;
    private readonly Func<Decoding> decoding;

    public TrainCommand()
        : base("train", "Compile a model from a tagged corpus.")
    {
        corpora = Files(
            "CORPUS",
            "Text in the People's Daily format: word/tag, and compounds as [word/tag word/tag]nt.",
            ArgumentArity.OneOrMore);
        output = Text("--output", "MODEL", "The model to write. Required.", "-o");
        layers = Layers("The layers to train:");
        silver = Repeated("--silver", "Model-labelled text in the same format, of one genre. It counts for less.");
        quick = Flag("--quick", "Train a somewhat worse model in much less time.");
        words = Repeated("--words", "Tagged words that join the dictionary.");
        evidence =
            Repeated("--evidence", "A word list of another standard, trusted only as far as the corpus bears it out.");
        variants = Repeated("--variants", "An OpenCC character table. Default: the embedded model's folding.");
        persons = Repeated("--persons", "Chinese personal names, for role counts.");
        transliterations = Repeated("--transliterations", "Foreign personal names, for role counts.");
        japanese = Repeated("--japanese", "Japanese personal names, for role counts.");
        places = Repeated("--places", "Place names, for role counts.");
        organizations = Repeated("--organizations", "Organization names, for role counts.");
        chunkContexts = Choice(
            "--chunk-contexts",
            "How the chunk layer selects its contexts. Default: errors.",
            "errors",
            "frequency");
        decoding = Decoding();
    }

    protected override int Run()
    {
        string path = output() ?? throw new UsageException("name the model to write with -o");
        var options = new TrainingOptions
        {
            Corpora = corpora(),
            Silver = silver(),
            Quick = quick(),
            Words = words(),
            Evidence = evidence(),
            Variants = variants(),
            Persons = persons(),
            Transliterations = transliterations(),
            Japanese = japanese(),
            Places = places(),
            Organizations = organizations(),
            Layers = layers(),
            Encoding = decoding().Encoding,
            ReplaceInvalid = decoding().ReplaceInvalid,
            ChunkContextsByFrequency = chunkContexts() == 1,
        };
        string[] inputs =
        [
            .. corpora(), .. silver(),
            .. words(),
            .. evidence(),
            .. variants(),
            .. persons(),
            .. transliterations(),
            .. japanese(),
            .. places(),
            .. organizations(),
        ];
        Inputs.Check(inputs);
        using Destination destination = Destination.Open(path, inputs);
        using var model = new MemoryStream();
        using (var bar = new ProgressBar(wanted: true))
        {
            Trainer.Train(options, model, new Stages(bar));
        }

        destination.Write(model.GetBuffer().AsSpan(0, (int)model.Length));
        destination.Commit();
        return Program.Done;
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
