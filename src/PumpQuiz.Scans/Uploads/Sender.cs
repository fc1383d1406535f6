using System.Text.RegularExpressions;

namespace PumpQuiz.Scans.Uploads;

internal enum LearningPlatform
{
    Moodle,
    Canvas,
    Blackboard,
}

/// <summary>Who uploaded a file, as a platform's download names it.</summary>
/// <param name="Name">Moodle gives the full name, Canvas the family and given names run together, and Blackboard the username.</param>
/// <param name="Id">What the platform tells its students apart by.</param>
/// <param name="FeedbackName">What a file must be called for the platform's bulk upload to give it to this student.</param>
internal sealed partial record Sender(LearningPlatform Platform, string Name, string Id, string FeedbackName)
{
    /// <summary>Canvas says so, but not by how much.</summary>
    public bool IsLate { get; init; }

    /// <summary>Null where no part of the path is named as a platform does.</summary>
    public static Sender? In(string path)
    {
        foreach (var part in path.Split('/', '\\'))
        {
            var asPdf = Path.ChangeExtension(part, ".pdf");
            if (Moodle().Match(part) is { Success: true } moodle)
            {
                var name = moodle.Groups["name"].Value;
                var id = moodle.Groups["id"].Value;
                var prefix = moodle.Groups["file"].Length == 0 ? $"{part}/" : $"{name}_{id}_assignsubmission_file_";
                return new(LearningPlatform.Moodle, name, id, $"{prefix}feedback.pdf");
            }

            if (Blackboard().Match(part) is { Success: true } blackboard)
            {
                return new(LearningPlatform.Blackboard, blackboard.Groups["name"].Value, blackboard.Groups["name"].Value, asPdf);
            }

            if (Canvas().Match(part) is { Success: true } canvas)
            {
                return new(LearningPlatform.Canvas, canvas.Groups["name"].Value, canvas.Groups["id"].Value, asPdf)
                {
                    IsLate = canvas.Groups["late"].Success,
                };
            }
        }

        return null;
    }

    // "Zoë Example_5012_assignsubmission_file", as a folder or with "_sheet.pdf" after it.
    [GeneratedRegex(@"\A(?<name>[^_]+)_(?<id>[0-9]+)_assignsubmission_file(_(?<file>.*))?\z")]
    private static partial Regex Moodle();

    // "Pumps 1_zexample_attempt_2026-03-09-14-05-33_sheet.pdf". The word is in the course's language.
    // The whole download is named much the same, but its name ends with the time.
    [GeneratedRegex(@"\A.+?_(?<name>.+)_\p{L}+_[0-9]{4}(-[0-9]{2}){5}(_|\.txt\z)", RegexOptions.NonBacktracking)]
    private static partial Regex Blackboard();

    // "examplezoe_LATE_5012_88123_sheet.pdf". A camera's "img_20260309_140533_1.jpg" has a date where the student's number would be.
    [GeneratedRegex(
        @"\A(?<name>[\p{Ll}\p{Lo}-]+)(?<late>_(LATE|late))?_(?!20[0-9]{2}_?[01][0-9]_?[0-3][0-9][_.])(?<id>[0-9]+)_[0-9]+_.*\.")]
    private static partial Regex Canvas();
}
