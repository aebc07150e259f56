using System.Text;

namespace Ictclas.Nlpir;

/// <summary>Writes a file aside, and puts it in its place only once it is whole.</summary>
internal static class AtomicFile
{
    public static void Write(string path, IEnumerable<string> lines, Encoding encoding)
    {
        string draft = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            using (var file = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                foreach (string line in lines)
                {
                    file.Write(encoding.GetBytes(line + "\n"));
                }

                file.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"{path}: cannot write: {error.Message}", error);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}
