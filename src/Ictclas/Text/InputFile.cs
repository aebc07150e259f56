using System.IO.Compression;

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
        IsCompressed(path) ? new CheckedGzipStream(file) : file;

    public static string CauseOf(string path, Exception error) => error switch
    {
        _ when Directory.Exists(path) => "this is a folder, not a file",
        FileNotFoundException or DirectoryNotFoundException or ArgumentException => "no such file",
        UnauthorizedAccessException => "permission denied",
        _ => error.Message,
    };

    // GZipStream takes a file that was cut short for one that has ended, so the length in the trailer is checked here.
    private sealed class CheckedGzipStream(Stream file) : GZipStream(file, CompressionMode.Decompress)
    {
        private long length;

        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = base.Read(buffer, offset, count);
            length += read;
            return read > 0 || !BaseStream.CanSeek || HasTrailer() ? read : throw new InvalidDataException();
        }

        // Concatenated archives end with the length of the last alone, which cannot exceed the whole.
        private bool HasTrailer()
        {
            if (BaseStream.Length < 18)
            {
                return BaseStream.Length == 0;
            }

            Span<byte> trailer = stackalloc byte[sizeof(uint)];
            BaseStream.Seek(-trailer.Length, SeekOrigin.End);
            BaseStream.ReadExactly(trailer);
            return BitConverter.ToUInt32(trailer) <= length;
        }
    }
}
