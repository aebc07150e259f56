using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Context;

/// <summary>
/// Chooses what an epoch learns from: all of gold, and of each genre of silver no more than a share. A large genre
/// shows another part each time, so that it neither drowns the small ones nor goes unread.
/// </summary>
internal sealed class Curriculum
{
    private readonly List<Sample> gold;
    private readonly List<List<Sample>> genres;

    public Curriculum(List<Sample> samples)
    {
        gold = samples.FindAll(sample => !sample.IsSilver);
        genres =
        [
            .. samples
                .Where(sample => sample.IsSilver)
                .GroupBy(sample => sample.Genre)
                .Select(genre => Shuffled.Of(genre, 0).ToList()),
        ];
    }

    /// <param name="epoch">Its number.</param>
    /// <param name="share">The most that a genre gives, as a multiple of the average genre's size.</param>
    public List<Sample> Lessons(int epoch, double share)
    {
        List<Sample> lessons = [.. gold];
        foreach (List<Sample> genre in genres)
        {
            int count =
                Math.Min(genre.Count, (int)Math.Ceiling(share * genres.Average(other => other.Count)));
            lessons.AddRange(Enumerable.Range(epoch * count, count).Select(index => genre[index % genre.Count]));
        }

        return [.. Shuffled.Of(lessons, epoch)];
    }
}
