using System.Diagnostics;
using System.Text;

namespace Ictclas.Tests.Support;

/// <summary>What a process did.</summary>
internal sealed record Run(int Status, string Output, string Error)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static TimeSpan Patience => TimeSpan.FromMinutes(2);

    public static string Command =>
        Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "Ictclas.Cli.exe" : "Ictclas.Cli");

    public static Process Start(string program, string? folder, params string[] arguments) =>
        Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = folder,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardInputEncoding = Utf8,
                StandardOutputEncoding = Utf8,
                StandardErrorEncoding = Utf8,
            })!;

    public static Run Ictclas(params string[] arguments) => Finish(Start(Command, null, arguments));

    public static Run Ictclas(Folder folder, params string[] arguments) =>
        Finish(Start(Command, folder.Root, arguments));

    public static Run Piped(byte[] input, params string[] arguments) => Finish(Start(Command, null, arguments), input);

    /// <summary>Runs a script in which <c>ictclas</c> is the command. Without bash, the test is skipped.</summary>
    public static Run Shell(Folder folder, string script) =>
        OperatingSystem.IsLinux()
            ? Finish(
                Start(
                    "bash",
                    folder.Root,
                    "-c",
                    $"set -eo pipefail; ictclas() {{ \"$0\" \"$@\"; }}; {script}",
                    Command))
            : throw new IgnoreException("This test needs Linux and bash.");

    public static Run Finish(Process process, byte[]? input = null)
    {
        using (process)
        {
            (Task<string> output, Task<string> error) =
                (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            process.StandardInput.BaseStream.Write(input);
            process.StandardInput.Close();
            if (!process.WaitForExit(Patience))
            {
                process.Kill(entireProcessTree: true);
                Assert.Fail("The process did not end.");
            }

            return new Run(process.ExitCode, output.Result, error.Result);
        }
    }

    /// <summary>The output of a run that must have gone well, and quietly.</summary>
    public string Succeeded()
    {
        Assert.That((Status, Error), Is.EqualTo((0, "")));
        return Output;
    }

    public void FailedWith(int status, string message)
    {
        Assert.That(Error, Does.Match(@"\Aictclas: [^\n]+\n\z").And.Contains(message));
        Assert.That(Status, Is.EqualTo(status));
    }
}
