namespace Ictclas.Text;

/// <summary>Opens a user's file, and says in one line why it cannot.</summary>
internal static class InputFile
{
    public static bool IsCompressed(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);

    public static FileStream OpenRaw(string path)
    {
        try
        {
            return new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                bufferSize: 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path, 0, CauseOf(path, error), error);
        }
    }

    public static Stream Decompress(string path, Stream file) =>
        IsCompressed(path) ? new StrictGzipStream(file) : file;

    public static string CauseOf(string path, Exception error) => error switch
    {
        _ when Directory.Exists(path) => "this is a folder, not a file",
        FileNotFoundException or DirectoryNotFoundException or ArgumentException => "no such file",
        UnauthorizedAccessException => "permission denied",
        _ => error.Message,
    };
}
