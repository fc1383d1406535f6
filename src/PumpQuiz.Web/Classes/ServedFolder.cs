using PumpQuiz.Core.Input;
using PumpQuiz.Courses;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Files.Records;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Classes;

/// <summary>
/// The folder of 'serve DIR'. Its issued.json has the last word: the database follows it, and a change in the browser is written to it
/// first. A file that would lose something that the database has is refused.
/// </summary>
[Service]
internal sealed class ServedFolder(ServerOptions options, ClassRecords records) : IDisposable
{
    /// <summary>Who the history says made a change that came from the folder.</summary>
    public const string CommandLine = "Command line";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly ClassFolder? folder = options.Folder is null ? null : new ClassFolder(Path.GetFullPath(options.Folder));
    private readonly SemaphoreSlim copying = new(1);
    private volatile FileState? seen;

    // Whose change the file holds. Any request may be the one that notices it and copies it in.
    private volatile string author = CommandLine;

    /// <summary>The class that the folder holds.</summary>
    public string? ClassId { get; private set; }

    /// <summary>Why the database is not following the folder at present.</summary>
    public string? Trouble { get; private set; }

    private FileState State => new FileInfo(folder!.PathTo(ClassFolder.Record)) is { Exists: true } file
        ? new(file.LastWriteTimeUtc, file.Length) : new(default, -1);

    /// <summary>Takes in what the command line has changed. A faulty file must not stop hand-ins, so it is only reported.</summary>
    public async Task FollowAsync()
    {
        if (folder is not null && State != seen)
        {
            try
            {
                await CopyInAsync(onlyIfChanged: true);
            }
            catch (BadInputException refusal)
            {
                options.Log($"warning: the class is served as the database has it: {refusal.Message}");
            }
        }
    }

    /// <exception cref="BadInputException">The record is faulty, or would lose something.</exception>
    public async Task CopyInAsync(bool onlyIfChanged = false)
    {
        await copying.WaitAsync();
        var state = folder is null ? null : State;
        try
        {
            if (state is not null && !(onlyIfChanged && state == seen))
            {
                var record = IssuedClass.Open(folder!.Read()).Record;
                while (!await TryToStoreAsync(record, state.WrittenAt))
                {
                    // Another instance stored it in the meantime, so compare with what is there now.
                }

                ClassId = record.Id;
                Trouble = null;
                seen = state;
            }
        }
        catch (BadInputException refusal)
        {
            Trouble = refusal.Message;
            seen = state;
            throw;
        }
        finally
        {
            copying.Release();
        }
    }

    /// <param name="reprints">Whether the change alters the sheets, solutions or key in the folder.</param>
    public async Task ChangeAsync(string id, string who, Func<IssuedClass, IssueRecord> change, bool reprints)
    {
        using var held = folder!.Lock(Patience);
        await CopyInAsync();
        var issued = ClassId == id ? IssuedClass.Open(folder.Read())
            : throw new BadInputException(new Place(folder.Path), "this folder now holds another class");
        var changed = change(issued);
        author = who;
        try
        {
            if (reprints)
            {
                held.Publish(IssuedClass.Open(changed), []);
            }
            else
            {
                held.Save(changed);
            }

            await CopyInAsync();
        }
        finally
        {
            author = CommandLine;
        }
    }

    public void Dispose() => copying.Dispose();

    private async Task<bool> TryToStoreAsync(IssueRecord record, DateTimeOffset writtenAt)
    {
        if (await records.FindAsync(record.Id) is not { } row)
        {
            return await records.AddFromFolderAsync(record, folder!.Path, writtenAt);
        }

        var isSame = row.Record.AsSpan().SequenceEqual(ClassRecords.BytesOf(record));
        if (!isSame)
        {
            await RefuseLossAsync(row, record, writtenAt);
        }

        return (isSame && row.Folder == folder!.Path) || await records.ReplaceFromFolderAsync(row, record, author, folder!.Path, writtenAt);
    }

    private async Task RefuseLossAsync(ClassRow row, IssueRecord record, DateTimeOffset writtenAt)
    {
        const string Mend =
            "Serve the latest copy of the folder, or run 'serve' without it and download issued.json from the lecturer's pages.";
        var place = new Place(folder!.PathTo(ClassFolder.Record));
        var stored = ServedClass.RecordOf(row);

        // A folder that was moved differs only in where its banks are. PostgreSQL keeps less of a time than a file system does.
        var isMoved = row.Record.AsSpan().SequenceEqual(ClassRecords.BytesOf(record with { Banks = stored.Banks }));
        if (!isMoved && writtenAt < row.ChangedAt.AddMilliseconds(-1))
        {
            throw new BadInputException(place, "this file is older than the record of its class in the database", Mend);
        }

        var answered = await records.StudentsWithAnswersAsync(row.Id);
        var givens = record.Students.ToDictionary(student => student.Id, GivensOf);
        bool IsLost(IssuedStudent old) => answered.Contains(old.Id) && givens.GetValueOrDefault(old.Id) != GivensOf(old);
        if (stored.Students.FirstOrDefault(IsLost) is { } lost)
        {
            throw new BadInputException(
                place, $"student '{lost.Id}' has handed in, but this file lacks them or gives them other numbers", Mend);
        }
    }

    private static string GivensOf(IssuedStudent student) => string.Join('\n', student.Variants.SelectMany(
        variant => variant.Givens.Select(given => $"{variant.Problem} {given.Key} {given.Value}").Order(StringComparer.Ordinal)));

    private sealed record FileState(DateTimeOffset WrittenAt, long Length);
}
