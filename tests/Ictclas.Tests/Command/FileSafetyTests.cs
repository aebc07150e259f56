using System.Diagnostics;

namespace Ictclas.Tests.Command;

public class FileSafetyTests
{
    private const string Words = "王小明 在 中国 人民 银行 工作\n";

    [Test]
    public void FoldersThatLinkToEachOtherAreEachReadOnce([Values("a b", "a")] string inputs)
    {
        using var folder = new Folder();
        folder.Write("a/1.txt", Texts.Sentence);
        folder.Write("b/2.txt", Texts.Sentence);

        Run run = Run.Shell(
            folder,
            $"ln -s ../b a/b; ln -s ../a b/a; ln -s .. a/up; ictclas analyze {inputs} -o ../$$; find ../$$ -type f | wc -l; rm -r ../$$");

        Assert.That(run.Succeeded(), Is.EqualTo("2\n"));
    }

    [Test]
    public void TheCommandNamesItsOwnOptionsForBadBytes()
    {
        Run run = Run.Piped([.. "今天天气很好\n"u8, 0xFF, (byte)'\n'], "analyze");

        run.FailedWith(1, "name the encoding with --encoding, or pass --replace-invalid");
    }

    [Test]
    public void AFailedRunLeavesTheOldOutputAndNothingElse()
    {
        using var folder = new Folder();
        folder.Write("in.txt", [.. "今天天气很好\n今天天气很好\n"u8, 0xFF]);
        folder.Write("out.txt", "old");

        Run.Ictclas(folder, "analyze", "in.txt", "-o", "out.txt").FailedWith(1, "in.txt:3: ");

        Assert.That(folder.Read("out.txt"), Is.EqualTo("old"));
        Assert.That(folder.Files, Is.EqualTo(new[] { "in.txt", "out.txt" }));
    }

    [TestCase("ictclas analyze in.txt -o ./in.txt")]
    [TestCase("ln -s in.txt link; ictclas analyze in.txt -o link")]
    [TestCase("ictclas analyze -o in.txt < in.txt")]
    [TestCase("ictclas analyze --text 好 --user-dict in.txt -o in.txt")]
    [TestCase("ictclas analyze in.txt -o .")]
    [TestCase("ictclas analyze in.txt >> in.txt")]
    [TestCase("ictclas analyze < in.txt >> in.txt")]
    [TestCase("ln in.txt link; ictclas analyze link >> in.txt")]
    [TestCase("ictclas discover in.txt -o in.txt")]
    [TestCase("mkdir out; ln in.txt out/in.txt; ictclas analyze in.txt -o out")]
    [TestCase("ln -s . here; ictclas analyze in.txt -o here")]
    public void AnInputIsNeverReplaced(string script)
    {
        using var folder = new Folder();
        folder.Write("in.txt", Texts.Sentence);

        Run.Shell(folder, script).FailedWith(1, "input");

        Assert.That(folder.Read("in.txt"), Is.EqualTo(Texts.Sentence));
    }

    [TestCase("missing.txt", "missing.txt: no such file")]
    [TestCase("sub", "fake.gz:1: the gzip data is damaged")]
    [TestCase("sub/report.docx", "ZIP archive")]
    [TestCase("sub/fake.gz", "gzip")]
    public void WhatCannotBeReadGetsOneLine(string path, string message)
    {
        using var folder = new Folder();
        folder.Write("sub/report.docx", "PK\u0003\u0004\0\0");
        folder.Write("sub/fake.gz", "This was never compressed.");

        Run.Ictclas(folder, "analyze", path).FailedWith(1, message);
    }

    [TestCase("ictclas analyze --text 好 > /dev/full")]
    [TestCase("ictclas analyze --text 好 -o /dev/full")]
    public void AFullDiskFailsLoudly(string script)
    {
        using var folder = new Folder();

        Run.Shell(folder, script).FailedWith(1, "No space left");
    }

    [Test]
    public void AClosedPipeEndsQuietly()
    {
        using var folder = new Folder();

        Assert.That(
            Run.Shell(folder, $"ictclas analyze --format words < <(yes {Texts.Sentence} 2>&-) | head -1").Succeeded(),
            Is.EqualTo(Words));
    }

    [Test]
    public void AnInterruptLeavesNoPartialFile([Values("INT", "TERM")] string signal)
    {
        using var folder = new Folder();

        // A shell without job control starts background commands with interrupts ignored.
        Run run = Run.Shell(folder, $"""
            env --default-signal "$0" analyze -o out.txt < <(yes {Texts.Sentence} 2>&-) & job=$!
            until [ -n "$(find . -type f -size +1k)" ]; do sleep 0.05; done
            kill -{signal} $job; wait $job
            """);

        Assert.That(run.Status, Is.EqualTo(signal == "INT" ? 130 : 143));
        Assert.That(folder.Files, Is.Empty);
    }

    [Test]
    public async Task ACoProcessIsAnsweredLineByLine()
    {
        Process process = Run.Start(Run.Command, null, "analyze", "--format", "words");
        foreach (string words in new[] { "hello", "好", "", Texts.Repeat("北京 ", 9000).TrimEnd(), "上海" })
        {
            await process.StandardInput.WriteAsync(words + "\n");
            Assert.That(await process.StandardOutput.ReadLineAsync().WaitAsync(Run.Patience), Is.EqualTo(words));
        }

        Assert.That(Run.Finish(process).Succeeded(), Is.Empty);
    }

    [Test]
    public void ALongJobShowsProgressOnATerminal()
    {
        using var folder = new Folder();

        Run run = Run.Shell(
            folder,
            """TERM=xterm script -qec "(echo 今天天气很好; sleep 4) | '$0' analyze -o out.txt" /dev/null""");

        Assert.That(run.Succeeded(), Does.Contain("standard input, line 1"));
    }

    [Test]
    public void AFolderIsMirroredAndABadFileDoesNotStopTheOthers()
    {
        using var folder = new Folder();
        folder.Write("in/a.txt", [0, 0, 1, 2, 0, 0, 0, 3]);
        folder.Write("in/b.txt", Texts.Sentence);

        Run run = Run.Shell(
            folder,
            "mkdir in/deep; gzip < in/b.txt > in/deep/c.txt.gz; gzip < /dev/null > in/empty.gz; ictclas analyze in -o out --format words");

        run.FailedWith(1, "a.txt: this is a binary file");
        Assert.That(
            folder.Files.Where(file => file.StartsWith("out", StringComparison.Ordinal)),
            Is.EqualTo(new[] { "out/b.txt", "out/deep/c.txt.gz", "out/empty.gz" }));
        Assert.That(
            Run.Shell(folder, "cat out/b.txt; zcat out/deep/c.txt.gz out/empty.gz").Succeeded(),
            Is.EqualTo(Words + Words));
    }

    [Test]
    public void AnArchiveThatWasCutShortIsAnError()
    {
        using var folder = new Folder();

        Run.Shell(
                folder,
                "seq 50000 | gzip > whole.gz; head -c 9000 whole.gz > cut.gz; ictclas analyze cut.gz -o out.txt")
            .FailedWith(1, "cut short");
    }

    [Test]
    public void WildcardsAreExpandedWhereTheShellLeavesThem()
    {
        using var folder = new Folder();
        folder.Write("in/b.txt", "乙");
        folder.Write("in/a.txt", "甲");
        folder.Write("in/c.md", "丙");
        Assert.That(Run.Ictclas(folder, "analyze", "i*/*.txt", "--format", "words").Succeeded(), Is.EqualTo("甲\n乙\n"));
        Run.Ictclas(folder, "analyze", "*.csv").FailedWith(1, "*.csv: no such file");
    }

    [Test]
    public void AFileNameInGbkIsExplained()
    {
        using var folder = new Folder();
        Run.Shell(folder, @"name=$'\xce\xc4.txt'; trap 'rm $name' EXIT; touch $name; ictclas analyze $name")
            .FailedWith(1, "name is not UTF-8");
    }

    // The limits are on the heap, in hexadecimal: 400 MB and 64 MB.
    [Test]
    public void AGiantLineFitsInBoundedMemoryOrSaysThatItDoesNot()
    {
        using var folder = new Folder();
        folder.Write("in.txt", "好\n" + Texts.Repeat("好，", 2_500_000) + "\n");
        string Limited(string limit) =>
            $"DOTNET_GCHeapHardLimit={limit} ictclas analyze in.txt --format jsonl --layers none";
        Assert.That(
            Run.Shell(folder, Limited("19000000") + " | tail -c 17").Succeeded(),
            Is.EqualTo("],\"entities\":[]}\n"));
        Run.Shell(folder, Limited("4000000")).FailedWith(1, "in.txt:2: out of memory");
    }
}
