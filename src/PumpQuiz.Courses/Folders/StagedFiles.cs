using PumpQuiz.Core.Input;

namespace PumpQuiz.Courses.Folders;

/// <summary>
/// New files that wait in a hidden folder, and then replace the old ones all together or not at all. A list of the moves is
/// written first. A move that fails undoes the others; if the process is killed, the next command finishes the list.
/// </summary>
internal sealed class StagedFiles(ClassFolder folder)
{
    private const string Name = ".pumpquiz-unfinished";
    private const char Add = '+', Remove = '-';

    // On Windows a virus scanner or an indexer holds a fresh file for a moment.
    private const int Tries = 10, MillisecondsBetweenTries = 50;

    /// <summary>Whether moves have begun and are neither finished nor undone.</summary>
    public bool IsMoving => File.Exists(MoveList);

    private string Root => folder.PathTo(Name);

    private string MoveList => Path.Combine(Root, "moves");

    /// <param name="name">From the top of the class's folder.</param>
    public string NewPath(string name) => Path.Combine(Root, "new", name);

    /// <exception cref="BadInputException">A file cannot be replaced. The folder is then as it was.</exception>
    public void Commit(IEnumerable<string> written, IEnumerable<string> stale)
    {
        // The record goes last, so that a server never reads one that is then taken back.
        var added = written.OrderBy(name => name == ClassFolder.Record).Select(name => Add + name);
        WriteErrors.Explained(Root, () =>
        {
            Directory.CreateDirectory(Root);
            File.WriteAllLines(MoveList + ".new", stale.Select(name => Remove + name).Concat(added));
            File.Move(MoveList + ".new", MoveList);
        });
        Finish();
    }

    /// <summary>Makes the moves that are still to make, and clears away whatever else was staged.</summary>
    /// <exception cref="BadInputException">A file cannot be replaced. The folder is then as it was before the first move.</exception>
    public void Finish()
    {
        // A folder may come from a stranger, so no move may lead out of it.
        var moves = IsMoving ? Array.FindAll(File.ReadAllLines(MoveList), move => move.Length > 1 && IsInside(move[1..])) : [];
        try
        {
            foreach (var move in moves)
            {
                Attempt(move, Make);
            }
        }
        catch (BadInputException)
        {
            foreach (var move in moves.Reverse())
            {
                Attempt(move, Undo);
            }

            File.Delete(MoveList);
            throw;
        }

        if (IsMoving)
        {
            File.Delete(MoveList);
        }

        Clear();
    }

    /// <summary>Deletes what was staged, unless moves are under way.</summary>
    public void Clear()
    {
        if (IsMoving || !Directory.Exists(Root))
        {
            return;
        }

        try
        {
            Directory.Delete(Root, recursive: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // On Windows, a server may still be reading the record that was replaced. The next change clears it away.
        }
    }

    // Readers find the old file or the new one at every moment, and Windows allows this while they have it open.
    private static void Replace(string source, string target, string keptAs)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(keptAs)!);
        File.Replace(source, target, keptAs, ignoreMetadataErrors: true);
    }

    private static void Move(string source, string target)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        File.Move(source, target, overwrite: true);
    }

    private string OldPath(string name) => Path.Combine(Root, "old", name);

    private static bool IsInside(string name)
    {
        var steps = name.Split('/', '\\');
        return !Path.IsPathRooted(name) && !steps.Contains("..");
    }

    private void Make(char kind, string name, string target)
    {
        if (kind == Remove && File.Exists(target))
        {
            Move(target, OldPath(name));
        }
        else if (kind == Add && File.Exists(NewPath(name)) && File.Exists(target))
        {
            Replace(NewPath(name), target, OldPath(name));
        }
        else if (kind == Add && File.Exists(NewPath(name)))
        {
            Move(NewPath(name), target);
        }
    }

    private void Undo(char kind, string name, string target)
    {
        var hasOld = File.Exists(OldPath(name));
        if (hasOld && !File.Exists(target))
        {
            Move(OldPath(name), target);
        }
        else if (kind == Add && !File.Exists(NewPath(name)) && hasOld)
        {
            Replace(OldPath(name), target, NewPath(name));
        }
        else if (kind == Add && !File.Exists(NewPath(name)) && File.Exists(target))
        {
            Move(target, NewPath(name));
        }
    }

    private void Attempt(string move, Action<char, string, string> step)
    {
        var name = move[1..];
        WriteErrors.Explained(folder.PathTo(name), () =>
        {
            folder.BeforeMove?.Invoke(name);
            for (var tries = 1; ; tries++)
            {
                try
                {
                    step(move[0], name, folder.PathTo(name));
                    return;
                }
                catch (IOException failure) when (WriteErrors.IsInUse(failure) && tries < Tries)
                {
                    Thread.Sleep(MillisecondsBetweenTries);
                }
            }
        });
    }
}
