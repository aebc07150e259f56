using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Context;

/// <summary>
/// Chooses what an epoch learns from: all of gold and of the labels, and of each genre of silver no more than a share.
/// A large genre shows another part each time, so that it neither drowns the small ones nor goes unread.
/// </summary>
internal sealed class Curriculum
{
    // One run of sentences in so many is kept back, in a corpus that is large enough for that to teach anything.
    private const int RunLength = 32;
    private const int UnseenEvery = 25;
    private const int LeastSamples = 10_000;

    private readonly List<Sample> gold;
    private readonly List<List<Sample>> genres;

    /// <param name="samples">The sentences that have words and tags.</param>
    public Curriculum(List<Sample> samples)
    {
        bool IsKeptBack(int index) => samples.Count >= LeastSamples && index / RunLength % UnseenEvery == 0;

        Unseen = [.. samples.Where((_, index) => IsKeptBack(index))];
        samples = [.. samples.Where((_, index) => !IsKeptBack(index))];
        gold = samples.FindAll(sample => !sample.IsSilver);
        IEnumerable<Sample> silver = samples.Where(sample => sample.IsSilver);
        genres = [.. silver.GroupBy(sample => sample.Genre).Select(genre => Shuffled.Of(genre, 0).ToList())];
    }

    /// <summary>The sentences that are in no lesson, so that the finished weights can be tried on them.</summary>
    public List<Sample> Unseen { get; }

    /// <param name="epoch">Its number.</param>
    /// <param name="share">The most that a genre gives, as a multiple of the average genre's size.</param>
    public List<Sample> Lessons(int epoch, double share)
    {
        List<Sample> lessons = [.. gold];
        foreach (List<Sample> genre in genres)
        {
            int count = Math.Min(genre.Count, (int)Math.Ceiling(share * genres.Average(other => other.Count)));
            lessons.AddRange(Enumerable.Range(epoch * count, count).Select(index => genre[index % genre.Count]));
        }

        return [.. Shuffled.Of(lessons, epoch)];
    }
}
