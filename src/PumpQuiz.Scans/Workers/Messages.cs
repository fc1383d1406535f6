using PumpQuiz.Core.Sheets;
using PumpQuiz.Scans.Boxes;
using PumpQuiz.Scans.Uploads;

namespace PumpQuiz.Scans.Workers;

/// <summary>A line of JSON to a worker. With only a file it asks how many pages that has.</summary>
/// <param name="Page">Look at this page, from 1, and keep it.</param>
/// <param name="Plan">Read these boxes of the page that was kept.</param>
/// <param name="WithImages">Whether the page and its crops are wanted even if it is a typed form.</param>
internal sealed record Request(string Path, FileKind Kind, int Page = 0, PagePlan? Plan = null, bool WithImages = false);

/// <summary>A line of JSON from a worker, with the one member that was asked for, or a failure.</summary>
internal sealed record Reply
{
    public int Pages { get; init; }

    public PageSighting? Sighting { get; init; }

    public PageReading? Reading { get; init; }

    public string? Failure { get; init; }

    public string? Mend { get; init; }

    /// <summary>The worker passed a limit, and ends after this reply.</summary>
    public bool IsLast { get; init; }
}

/// <param name="Hash">Of what the page shows.</param>
/// <param name="Code">Null where none could be read.</param>
internal sealed record PageSighting(string Hash, PageCode? Code, bool IsBlank);

/// <param name="IsTyped">Whether this is a form, with nothing on it but what was typed into its fields.</param>
/// <param name="Image">The whole page, as a JPEG.</param>
/// <param name="Crops">PNG files, by label.</param>
internal sealed record PageReading(IReadOnlyList<BoxReading> Boxes, bool IsTyped, byte[]? Image, IReadOnlyDictionary<string, byte[]> Crops);
