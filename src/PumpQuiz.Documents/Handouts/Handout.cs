using PumpQuiz.Core.Input;
using PumpQuiz.Core.Marking;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Documents;

/// <summary>
/// One student's set of problems, from which their sheet, solution and feedback are made. Every string is printed as it is.
/// </summary>
public sealed record Handout(string Title, IReadOnlyList<Exercise> Exercises)
{
    public string? Course { get; init; }

    public string? StudentName { get; init; }

    public string? StudentId { get; init; }

    /// <summary>The deadline in words, with its time zone.</summary>
    public string? Due { get; init; }

    /// <summary>Markdown with $TeX$.</summary>
    public SourceText? Instructions { get; init; }

    public HandInLink? HandIn { get; init; }

    /// <summary>Names the issued class. With the student's id it goes into a sheet's page codes, so that the sheet can come back.</summary>
    internal string? ClassId { get; init; }
}

/// <summary>A problem as it was set to one student.</summary>
public sealed record Exercise(Solution Solution)
{
    /// <summary>By part. The default is (a), (b) and so on.</summary>
    public IReadOnlyList<string>? Labels { get; init; }

    /// <summary>By part. The default is the problem's own.</summary>
    public IReadOnlyList<double>? Marks { get; init; }
}

/// <param name="Address">The student's own link, printed as a QR code.</param>
/// <param name="Code">What the student can type instead, at the server's front page.</param>
public sealed record HandInLink(string Address, string Code)
{
    /// <summary>Where to type the code. The default is the address up to its first slash.</summary>
    public string? Server { get; init; }
}

/// <summary>How a student did.</summary>
/// <param name="Parts">By exercise, then by part.</param>
/// <param name="ShowsKeys">Whether the feedback gives the right answer to parts that were not correct.</param>
public sealed record Result(IReadOnlyList<IReadOnlyList<PartResult>> Parts, double Marks, double OutOf, bool ShowsKeys)
{
    /// <summary>Sentences about the whole, such as a late penalty.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <param name="Marks">What was awarded in the end.</param>
/// <param name="Note">Why that is not what the verdict earns, such as a lecturer's reason.</param>
public sealed record PartResult(PartMark Mark, double Marks, double OutOf, string? Note = null)
{
    /// <summary>The handwriting that the answer was read from, as a PNG or JPEG file.</summary>
    internal byte[]? Crop { get; init; }

    /// <summary>Whether a person has yet to read the handwriting. Until then the part has no verdict and no mark.</summary>
    internal bool IsWaiting { get; init; }
}

/// <summary>A chapter of a catalogue, with one solved variant of each of its problems.</summary>
/// <param name="Name">A folder's name will do: "centrifugal-pumps" prints as "Centrifugal pumps".</param>
public sealed record Topic(string Name, IReadOnlyList<Solution> Solutions);
