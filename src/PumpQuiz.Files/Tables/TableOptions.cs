namespace PumpQuiz.Files.Tables;

/// <summary>What a user can say about a table that it does not say itself. A column is named by its header or its letter.</summary>
public sealed record TableOptions
{
    /// <summary>The code page of a text file that is not Unicode, such as windows-1251.</summary>
    public string? Encoding { get; init; }

    /// <summary>The one sheet of a workbook to read.</summary>
    public string? Sheet { get; init; }

    public string? IdColumn { get; init; }

    public string? NameColumn { get; init; }
}
