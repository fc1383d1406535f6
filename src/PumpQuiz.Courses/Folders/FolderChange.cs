using System.Collections.Concurrent;
using System.Diagnostics;
using PumpQuiz.Core.Input;
using PumpQuiz.Documents;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Courses.Folders;

/// <summary>
/// The sole right to change a class's folder. Files are written aside and only moved into place by <see cref="Commit"/>, so work
/// that fails or is interrupted leaves the folder as it was. The system frees the lock of a process that dies.
/// </summary>
public sealed class FolderChange : IDisposable
{
    private const string LockName = ".pumpquiz-lock";
    private const string AsideName = ".pumpquiz-unfinished";

    private readonly ClassFolder folder;
    private readonly FileStream held;
    private readonly bool madeFolder;
    private readonly ConcurrentQueue<string> written = [];

    internal FolderChange(ClassFolder folder, TimeSpan patience)
    {
        this.folder = folder;
        madeFolder = !Directory.Exists(folder.Path);
        Directory.CreateDirectory(folder.Path);
        held = Hold(folder, patience);
        ClearAside();
    }

    /// <summary>Replaces the issue record, and the list of links that follows from it.</summary>
    public void Save(IssueRecord record)
    {
        Write(record);
        Commit();
    }

    /// <summary>As <see cref="Save"/>, and reprints every sheet, solution and key.</summary>
    public void Publish(IssuedClass issued, Diagnostics diagnostics, Watch watch = default)
    {
        Write(issued, diagnostics, watch);
        Commit();
    }

    public void Dispose()
    {
        ClearAside();
        held.Dispose();
        if (madeFolder && !Directory.EnumerateFileSystemEntries(folder.Path).Any())
        {
            Directory.Delete(folder.Path);
        }
    }

    internal void Write(IssuedClass issued, Diagnostics diagnostics, Watch watch)
    {
        Printing.WriteSheetsAndSolutions(this, issued, diagnostics, watch);
        Write(ClassFolder.Key, output => ClassTables.WriteKey(output, issued));
        Write(issued.Record);
    }

    internal void Write(string subfolder, IssuedStudent student, Printout printout) =>
        Write(Path.Combine(subfolder, FileNames.PdfOf(student.Id)), printout.WritePdf);

    internal void Write(IssueRecord record)
    {
        var movable = record with { Banks = [.. record.Banks.Select(bank => Path.GetRelativePath(folder.Path, bank).Replace('\\', '/'))] };
        Write(ClassFolder.Record, stream =>
        {
            movable.Write(stream);
            stream.Flush(flushToDisk: true);
        });
        if (record.Assignment.Server is not null)
        {
            Write(ClassFolder.Links, stream => ClassTables.WriteLinks(stream, record));
        }
    }

    /// <summary>Safe on any thread.</summary>
    /// <param name="name">From the top of the folder.</param>
    internal void Write(string name, Action<FileStream> write) => WriteErrors.Explained(folder.PathTo(name), () =>
    {
        var path = Path.Combine(folder.PathTo(AsideName), name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.Read, 16 * 1024);
        write(stream);
        written.Enqueue(name);
    });

    /// <param name="stale">Files to delete, unless they have just been written.</param>
    internal void Commit(params IEnumerable<string> stale)
    {
        foreach (var path in stale.Except(written).Select(folder.PathTo))
        {
            WriteErrors.Explained(path, () => File.Delete(path));
        }

        // The record goes first: all else can be made again from it, and no sheet may exist that it does not know.
        var aside = new DirectoryInfo(folder.PathTo(AsideName));
        foreach (var entry in aside.GetFileSystemInfos().OrderBy(entry => entry.Name != ClassFolder.Record))
        {
            Move(entry, folder.PathTo(entry.Name));
        }

        written.Clear();
    }

    private static void Move(FileSystemInfo entry, string target) => WriteErrors.Explained(target, () =>
    {
        switch (entry)
        {
            case DirectoryInfo files when Directory.Exists(target):
                Array.ForEach(files.GetFiles(), file => Move(file, Path.Combine(target, file.Name)));
                break;
            case DirectoryInfo files:
                files.MoveTo(target);
                break;
            default:
                File.Move(entry.FullName, target, overwrite: true);
                break;
        }
    });

    private static FileStream Hold(ClassFolder folder, TimeSpan patience)
    {
        var waited = Stopwatch.StartNew();
        while (true)
        {
            try
            {
                return new FileStream(
                    folder.PathTo(LockName), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
            }
            catch (IOException failure) when (WriteErrors.IsInUse(failure))
            {
                if (waited.Elapsed >= patience)
                {
                    throw new BadInputException(
                        new Place(folder.Path), "another pumpquiz is working in this folder", "Wait for it to finish, and try again.");
                }

                Thread.Sleep(50);
            }
        }
    }

    private void ClearAside()
    {
        if (Directory.Exists(folder.PathTo(AsideName)))
        {
            Directory.Delete(folder.PathTo(AsideName), recursive: true);
        }
    }
}
