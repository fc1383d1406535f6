using System.Collections.Concurrent;
using System.Diagnostics;
using PumpQuiz.Core.Input;
using PumpQuiz.Documents;
using PumpQuiz.Files.Records;

namespace PumpQuiz.Courses.Folders;

/// <summary>
/// A transaction on a class's folder, which holds its lock. Files are written aside and only moved into place by
/// <see cref="Commit"/>, so work that fails or is interrupted leaves the folder as it was. The system frees a dead process's lock.
/// </summary>
public sealed class FolderChange : IDisposable
{
    private const string LockName = ".pumpquiz-lock";

    private readonly ClassFolder folder;
    private readonly StagedFiles staged;
    private readonly FileStream held;
    private readonly bool madeFolder;
    private readonly ConcurrentQueue<string> written = [];

    internal FolderChange(ClassFolder folder, TimeSpan patience)
    {
        this.folder = folder;
        madeFolder = !Directory.Exists(folder.Path);
        Directory.CreateDirectory(folder.Path);
        held = Hold(folder, patience);
        staged = new StagedFiles(folder);
        try
        {
            staged.Finish();
        }
        catch
        {
            Dispose();
            throw;
        }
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
        staged.Clear();
        held.Dispose();
        if (madeFolder && !Directory.EnumerateFileSystemEntries(folder.Path).Any())
        {
            Directory.Delete(folder.Path);
        }
    }

    internal void Write(IssuedClass issued, Diagnostics diagnostics, Watch watch)
    {
        var layouts = Printing.WriteSheetsAndSolutions(this, issued, diagnostics, watch);
        Write(ClassFolder.Key, output => ClassTables.WriteKey(output, issued));
        Write(issued.Record.WithLayouts(layouts));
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
        var path = staged.NewPath(name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using var stream = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.Read, 16 * 1024);
        write(stream);
        written.Enqueue(name);
    });

    /// <param name="stale">Files to delete, unless they have just been written.</param>
    internal void Commit(params IEnumerable<string> stale)
    {
        staged.Commit(written.Distinct(), stale.Except(written));
        written.Clear();
    }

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
}
