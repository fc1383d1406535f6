using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Grading;
using PumpQuiz.Files.Gradebooks;
using PumpQuiz.Files.Quizzes;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Courses.Exporting;

/// <summary>A platform's gradebook or quiz format.</summary>
public enum ExportFormat
{
    Moodle,
    Canvas,
    Blackboard,
    MoodleXml,
    CanvasQti,
    Brightspace,
}

/// <summary>An export: a class's marks as a platform's gradebook, or its assignment as a platform's quiz.</summary>
public sealed record Export(ExportFormat Format)
{
    public const int DefaultVariants = 30;
    public const int MaxVariants = 500;

    internal const int LargestOutOf = 100_000;

    /// <summary>A gradebook downloaded from the platform, to fill in.</summary>
    public InputFile? Into { get; init; }

    /// <summary>The column of <see cref="Into"/> to fill, where it does not have the assignment's title.</summary>
    public string? Column { get; init; }

    /// <summary>How many variants of each question a quiz gets.</summary>
    public int Variants { get; init; } = DefaultVariants;

    /// <summary>What the platform's column is out of, to which the totals are scaled. Null leaves them as they are.</summary>
    internal double? OutOf { get; init; }

    public bool IsQuiz => Format is ExportFormat.MoodleXml or ExportFormat.CanvasQti;

    /// <summary>Notices say what to choose on the platform.</summary>
    /// <exception cref="BadInputException">The download does not fit, or a problem has no fair variant.</exception>
    public void Write(Stream output, GradedClass graded, Diagnostics diagnostics)
    {
        if (IsQuiz)
        {
            WriteQuiz(output, QuizPools.Draw(graded.Class, Variants, diagnostics), diagnostics);
        }
        else
        {
            Write(output, GradeColumn.Of(graded.Class.Assignment.Title, graded.ToMarkBook().Students, diagnostics), diagnostics);
        }
    }

    /// <summary>
    /// Takes the marks from the folder's last grading, and touches the file only when the export is complete. A Moodle quiz that is
    /// too large to upload runs on from quiz.xml into quiz.part2.xml and so on.
    /// </summary>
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

        if (!IsQuiz)
        {
            var column = GradeColumn.Of(issued.Assignment.Title, folder.ReadMarks(issued.Record, diagnostics), diagnostics);
            OutputFile.Write(path, output => Write(output, column, diagnostics, path));
            return;
        }

        var quiz = QuizPools.Draw(issued, Variants, diagnostics);
        if (Format == ExportFormat.MoodleXml && path.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
        {
            SaveParts(path, MoodleXml.Split(quiz, diagnostics), diagnostics);
        }
        else
        {
            OutputFile.Write(path, output => WriteQuiz(output, quiz, diagnostics));
        }
    }

    /// <summary>Writes any column of totals, such as a term's, in a gradebook format.</summary>
    /// <param name="name">The file's. One that ends in .xlsx gets a workbook.</param>
    /// <exception cref="BadInputException">The download does not fit, or <see cref="OutOf"/> will not do.</exception>
    internal void Write(Stream output, GradeColumn column, Diagnostics diagnostics, string name = "")
    {
        if (OutOf is not (null or (> 0 and <= LargestOutOf)))
        {
            throw new BadInputException(Gradebook.OutOfSetting.Place, $"this must be a number above 0, and at most {LargestOutOf}");
        }

        var gradebook = Format switch
        {
            ExportFormat.Moodle => Gradebook.Moodle,
            ExportFormat.Canvas => Gradebook.Canvas,
            ExportFormat.Brightspace => Gradebook.Brightspace,
            _ => Gradebook.Blackboard,
        };
        var scaled = OutOf is { } outOf ? column.RescaledTo(outOf) : column;
        if (Into is null)
        {
            gradebook.Write(output, name, scaled, diagnostics);
        }
        else
        {
            gradebook.Fill(output, name, scaled, Into, Column, diagnostics);
        }
    }

    private static void SaveParts(string path, List<Action<Stream>> parts, Diagnostics diagnostics)
    {
        string NameOf(int index) => index == 0 ? path : Path.ChangeExtension(path, FormattableString.Invariant($"part{index + 1}.xml"));
        foreach (var (index, write) in parts.Index())
        {
            OutputFile.Write(NameOf(index), write);
        }

        if (parts.Count > 1)
        {
            var last = Path.GetFileName(NameOf(parts.Count - 1));
            diagnostics.Warning(
                new Place(path), $"the quiz is in {parts.Count} files, since many a Moodle takes only 2 MB at once",
                $"Import each, up to {last}.");
        }
    }

    private void WriteQuiz(Stream output, Quiz quiz, Diagnostics diagnostics)
    {
        Action<Stream, Quiz, Diagnostics> write = Format == ExportFormat.MoodleXml ? MoodleXml.Write : CanvasQti.Write;
        write(output, quiz, diagnostics);
    }
}
