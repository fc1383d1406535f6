using System.Collections;
using PumpQuiz.Core.Input;

namespace PumpQuiz.Files.Tables;

/// <summary>What there is to say about the rows of one file. A file with more faults than anyone would read is the wrong file.</summary>
internal sealed class RowDiagnostics(string file) : IEnumerable<Diagnostic>
{
    private const int MaxReports = 20_000;
    private const int Shown = 10;

    private readonly List<Diagnostic> reports = [];

    public void Add(Diagnostic report)
    {
        reports.Add(report);
        if (reports.Count > MaxReports)
        {
            Refuse(FormattableString.Invariant($"the file passes the limit of {MaxReports:N0} rows with faults"), null);
        }
    }

    /// <summary>Gives up on the whole file, with its first few faults as the evidence.</summary>
    public void Refuse(string message, string? mend) =>
        throw new BadInputException([.. reports.Take(Shown), Diagnostic.Error(new Place(file), message, mend)]);

    public void ThrowIfErrors()
    {
        if (reports.Exists(report => report.Severity == Severity.Error))
        {
            throw new BadInputException(reports.FindAll(report => report.Severity == Severity.Error));
        }
    }

    public IEnumerator<Diagnostic> GetEnumerator() => reports.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
