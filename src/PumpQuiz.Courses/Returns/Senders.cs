using PumpQuiz.Files.Rosters;
using PumpQuiz.Files.Tables;
using PumpQuiz.Scans.Uploads;

namespace PumpQuiz.Courses.Returns;

/// <summary>Finds in the class list the person whom a platform names as the sender of a file.</summary>
internal sealed class Senders(IReadOnlyList<Student> students)
{
    private readonly StudentIndex index = new(students);

    /// <param name="owner">Of the sheet that was sent. Of two students with the sender's name, it is this one.</param>
    public Student? Find(Sender sender, Student? owner)
    {
        if (sender.Platform == LearningPlatform.Canvas && index.ByCanvasId(sender.Id) is { } known)
        {
            return known;
        }

        var account = AccountsOf(sender).Select(index.Exactly).FirstOrDefault(student => student is not null);
        return account ?? (owner is not null && Fits(sender, owner) ? owner
            : students.Where(student => Fits(sender, student)).ToList() is [var only] ? only
            : null);
    }

    /// <summary>The student that a plain file such as "1004.pdf" is named for.</summary>
    public Student? NamedBy(string file) => index.Exactly(Path.GetFileNameWithoutExtension(file));

    /// <summary>Blackboard parts the title from the username with an underscore, which either of them may hold too.</summary>
    private static IEnumerable<string> AccountsOf(Sender sender)
    {
        var pieces = sender.Platform == LearningPlatform.Blackboard ? sender.Name.Split('_') : [];
        return pieces.Select((_, i) => string.Join('_', pieces[i..]));
    }

    private static bool Fits(Sender sender, Student student)
    {
        if (sender.Platform == LearningPlatform.Blackboard)
        {
            return AccountsOf(sender).Any(account => student.Email?.StartsWith($"{account}@", StringComparison.OrdinalIgnoreCase) == true);
        }

        // Either of the names may come first, and Canvas runs them together.
        var sent = TextFolding.Letters(sender.Name);
        var listed = TextFolding.Letters(student.Name);
        var mayBeThem = sender.Platform == LearningPlatform.Moodle || student.CanvasId is null;
        return mayBeThem && sent != "" && sent.Length == listed.Length && (listed + listed).Contains(sent, StringComparison.Ordinal);
    }
}
