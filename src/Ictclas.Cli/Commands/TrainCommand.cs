using System.CommandLine;
using Ictclas.Cli.Jobs;
using Ictclas.Cli.Output;
using Ictclas.Training;

namespace Ictclas.Cli.Commands;

internal sealed class TrainCommand : Subcommand
{
    // Every option that names files, which no output may replace.
    private readonly List<Func<string[]>> inputs = [];
    private readonly Func<string?> output;
    private readonly Func<TrainingOptions> options;

    public TrainCommand()
        : base("train", "Compile a model from a tagged corpus.", "train corpus.txt -o own.model")
    {
        const string Format = "Text in the People's Daily format: word/tag, and compounds as [word/tag word/tag]nt.";
        Func<string[]> corpora = Files("CORPUS", Format, ArgumentArity.OneOrMore);
        inputs.Add(corpora);
        output = Text("--output", "MODEL", "The model to write. Required.", "-o");
        Func<Layers> layers = Layers("The layers to train:");
        Func<string[]> labels = Input("--labels", "Labelled text that may mark only words, or only names.");
        Func<string[]> silver = Input("--silver", "Model-labelled text in the corpus's format. It counts for less.");
        Func<bool> quick = Flag("--quick", "Train a somewhat worse model in much less time.");
        Func<string[]> words = Input("--words", "Tagged words that join the dictionary.");
        Func<string[]> evidence =
            Input("--evidence", "A word list of another standard, trusted as far as it proves right.");
        Func<string[]> gazetteers =
            Input("--gazetteer", "Names, each with a tab and its kind. They propose, and never decide.");
        Func<string[]> plainWords = Input("--plain-words", "Ordinary words, which tell that a listed name is one too.");
        Func<string[]> variants =
            Input("--variants", "An OpenCC character table. Default: the embedded model's folding.");
        Func<string[]> persons = Input("--persons", "Chinese personal names, for role counts.");
        Func<string[]> transliterations = Input("--transliterations", "Foreign personal names, for role counts.");
        Func<string[]> japanese = Input("--japanese", "Japanese personal names, for role counts.");
        Func<string[]> places = Input("--places", "Place names, for role counts.");
        Func<string[]> organizations = Input("--organizations", "Organization names, for role counts.");
        const string Selection = "How the chunk layer selects its contexts. Default: errors.";
        Func<int> chunkContexts = Choice("--chunk-contexts", Selection, "errors", "frequency");
        Func<Decoding> decoding = Decoding();
        options = () => new TrainingOptions
        {
            Corpora = corpora(),
            Labels = labels(),
            Silver = silver(),
            Quick = quick(),
            Warn = Terminal.Complain,
            Words = words(),
            Evidence = evidence(),
            Gazetteers = gazetteers(),
            PlainWords = plainWords(),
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
    }

    protected override int Run()
    {
        string path = output() ?? throw new UsageException("name the model to write with -o");
        string[] read = [.. inputs.SelectMany(files => files())];
        Inputs.Check(read);
        ModelJob.Run(path, read, (model, progress) => Trainer.Train(options(), model, progress));
        return Program.Done;
    }

    private Func<string[]> Input(string name, string description)
    {
        inputs.Add(Repeated(name, description));
        return inputs[^1];
    }
}
