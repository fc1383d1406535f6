namespace PumpQuiz.Scans;

/// <summary>The limits on returned files, which come from students. docs/returned-sheets.md states them.</summary>
internal static class ScanLimits
{
    public const long Megabyte = 1024 * 1024;

    /// <summary>Of a file that the lecturer names: a platform's download, or a copier's PDF of a whole class.</summary>
    public const long FileBytes = 2048 * Megabyte;

    /// <summary>Of all the files sent to the site at one time.</summary>
    public const long UploadBytes = 512 * Megabyte;

    public const long ZipEntryBytes = 100 * Megabyte;
    public const long UnpackedBytes = 4096 * Megabyte;

    /// <summary>PDFs and photos are compressed already, so a large file that shrinks more than this is made to fill the disk.</summary>
    public const int ZipRatio = 100;

    /// <summary>A platform's download, and a student's own zip inside it.</summary>
    public const int ZipDepth = 2;

    public const int Files = 10_000;
    public const int FilesOfAStudent = 100;
    public const int Pages = 2000;
    public const int PagesOfAStudent = 60;
    public const long Pixels = 64_000_000;
    public const int AnswerLength = 200;

    /// <summary>Of each process that opens files.</summary>
    public const long MemoryBytes = 450 * Megabyte;

    /// <summary>Of processor time, so that a busy machine refuses nothing.</summary>
    public static readonly TimeSpan TimeForAPage = TimeSpan.FromSeconds(8);
}
