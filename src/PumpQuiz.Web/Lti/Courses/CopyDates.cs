using PumpQuiz.Core.Input;

namespace PumpQuiz.Web.Lti.Courses;

/// <summary>
/// How far the dates of a copied course move. The lecturer says when the first deadline now falls, and the rest keep in step.
/// </summary>
internal sealed class CopyDates(IEnumerable<Original> originals)
{
    private const string Format = "yyyy-MM-dd";
    private const int LongestMove = 20 * 366;

    // 52 weeks, which keeps each weekday.
    private const int Year = 364;

    /// <summary>The assignment that was due first; null where none had a deadline.</summary>
    public Original? First { get; } = originals.Where(original => original.Class.Assignment.Due is not null)
        .MinBy(original => original.Class.Assignment.Due);

    private DateOnly FirstDay =>
        DateOnly.ParseExact(First!.Class.Times.ForBox(First.Class.Assignment.Due)[..Format.Length], Format, CultureInfo.InvariantCulture);

    /// <summary>For a date box: the same weekday in the first year in which it is still to come.</summary>
    public string Suggested(DateTimeOffset now)
    {
        var years = (int)Math.Max(0, Math.Ceiling((now - First!.Class.Assignment.Due!.Value).TotalDays / Year));
        return FirstDay.AddDays(years * Year).ToString(Format, CultureInfo.InvariantCulture);
    }

    /// <exception cref="BadInputException">There is a deadline, and this is no date for it.</exception>
    public int DaysTo(string? date)
    {
        if (First is null)
        {
            return 0;
        }

        var isDate = DateOnly.TryParseExact(date, Format, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day);
        return isDate && Math.Abs(day.DayNumber - FirstDay.DayNumber) <= LongestMove
            ? day.DayNumber - FirstDay.DayNumber
            : throw new BadInputException(new Place("New deadline"), "choose the day on which it falls in this course");
    }
}
