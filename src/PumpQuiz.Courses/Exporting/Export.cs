using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Files.Gradebooks;
using PumpQuiz.Files.Quizzes;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Courses.Exporting;

public enum ExportFormat
{
    Moodle,
    Canvas,
    Blackboard,
    MoodleXml,
    CanvasQti,
}

/// <summary>A class's marks as a platform's gradebook, or its assignment as a platform's quiz.</summary>
public sealed record Export(ExportFormat Format)
{
    public const int DefaultVariants = 30;
    public const int MaxVariants = 500;

    /// <summary>A gradebook downloaded from the platform, to fill in.</summary>
    public InputFile? Into { get; init; }

    /// <summary>The column of <see cref="Into"/> to fill, where it does not have the assignment's title.</summary>
    public string? Column { get; init; }

    /// <summary>How many variants of each question a quiz gets.</summary>
    public int Variants { get; init; } = DefaultVariants;

    public bool IsQuiz => Format is ExportFormat.MoodleXml or ExportFormat.CanvasQti;

    /// <summary>Notices say what to choose on the platform.</summary>
    /// <exception cref="BadInputException">The download does not fit, or a problem has no fair variant.</exception>
    public void Write(Stream output, GradedClass graded, Diagnostics diagnostics) =>
        Write(output, graded.Class, () => GradeColumn.Of(graded.Class.Assignment.Title, graded.ToMarkBook().Students, diagnostics),
            diagnostics);

    /// <summary>Takes the marks from the folder's last grading, and touches the file only when the export is complete.</summary>
    /// <exception cref="BadInputException">As above; or the class is not graded, or the file cannot or must not be written.</exception>
    public void Save(ClassFolder folder, string path, Diagnostics diagnostics)
    {
        var issued = IssuedClass.Open(folder.Read());
        var inputs =
            new[] { ClassFolder.Record, ClassFolder.Marks, ClassFolder.Key, ClassFolder.Answers }.Select(folder.PathTo).Append(Into?.Name);
        if (path.Length > 0 && inputs.Any(input => input is not null && Path.GetRelativePath(input, path) == "."))
        {
            throw new BadInputException(new Place(path), "the export would replace a file that is still needed", "Name a new file.");
        }

        GradeColumn SavedMarks() => GradeColumn.Of(issued.Assignment.Title, folder.ReadMarks(issued.Record, diagnostics), diagnostics);
        OutputFile.Write(path, output => Write(output, issued, SavedMarks, diagnostics));
    }

    private void Write(Stream output, IssuedClass issued, Func<GradeColumn> marks, Diagnostics diagnostics)
    {
        if (IsQuiz)
        {
            Action<Stream, Quiz, Diagnostics> write = Format == ExportFormat.MoodleXml ? MoodleXml.Write : CanvasQti.Write;
            write(output, QuizPools.Draw(issued, Variants, diagnostics), diagnostics);
            return;
        }

        var gradebook = Format switch
        {
            ExportFormat.Moodle => Gradebook.Moodle,
            ExportFormat.Canvas => Gradebook.Canvas,
            _ => Gradebook.Blackboard,
        };
        if (Into is null)
        {
            gradebook.Write(output, marks(), diagnostics);
        }
        else
        {
            gradebook.Fill(output, marks(), Into, Column, diagnostics);
        }
    }
}
