using PumpQuiz.Core.Input;

namespace PumpQuiz.Courses.Folders;

/// <summary>Writes one file that a user named.</summary>
public static class OutputFile
{
    /// <summary>The file is replaced only once the new one is whole. Its folder is made if need be.</summary>
    /// <exception cref="BadInputException">It cannot be written.</exception>
    public static void Write(string path, Action<Stream> write) => WriteErrors.Explained(path, () =>
    {
        if (Path.GetFileName(path) == "" || Directory.Exists(path))
        {
            throw new BadInputException(new Place(path), "this is a folder, not a file", "Name a file inside it.");
        }

        var target = new FileInfo(path);
        target.Directory!.Create();

        // A link, a pipe or a device such as /dev/stdout must be written through, not replaced. All but links look empty.
        if (target is { LinkTarget: not null } or { Exists: true, Length: 0 })
        {
            using var direct = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
            write(direct);
            return;
        }

        var aside = Path.Combine(target.Directory.FullName, $".pumpquiz-{Path.GetRandomFileName()}");
        try
        {
            using (var stream = File.Create(aside))
            {
                write(stream);
            }

            File.Move(aside, path, overwrite: true);
        }
        finally
        {
            File.Delete(aside);
        }
    });

    /// <summary>Writes a file that is not there yet; false where it is.</summary>
    public static bool Add(string path, string text)
    {
        if (Path.Exists(path))
        {
            return false;
        }

        Write(path, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text)));
        return true;
    }
}
