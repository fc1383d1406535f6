using System.Diagnostics;
using System.Formats.Tar;
using System.IO.Compression;

namespace PumpQuiz.Packaging;

/// <summary>One platform's download: a launcher, a few words on starting it, and the program in a folder beside them.</summary>
internal sealed class Archive(string repository, string version, string platform)
{
    private const UnixFileMode Plain = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.OtherRead;
    private const UnixFileMode Runnable = Plain | UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    private bool IsWindows => platform.StartsWith("win", StringComparison.Ordinal);

    private string Launcher =>
        IsWindows ? "Start PumpQuiz.cmd" : platform.StartsWith("osx", StringComparison.Ordinal) ? "Start PumpQuiz.command" : "start-pumpquiz";

    /// <returns>The archive's path; null where the build failed, and has said why.</returns>
    public string? Build()
    {
        var work = Directory.CreateTempSubdirectory("pumpquiz-");
        try
        {
            var top = Path.Combine(work.FullName, "PumpQuiz");
            if (!Publish(Path.Combine(top, "program")))
            {
                return null;
            }

            AddText(IsWindows ? "start.cmd" : "start.sh", Path.Combine(top, Launcher));
            AddText("read-me.txt", Path.Combine(top, "Read me.txt"));
            var artifacts = Directory.CreateDirectory(Path.Combine(repository, "artifacts"));
            var path = Path.Combine(artifacts.FullName, $"PumpQuiz-{version}-{platform}{(IsWindows ? ".zip" : ".tar.gz")}");
            using var output = File.Create(path);
            if (IsWindows)
            {
                ZipFile.CreateFromDirectory(work.FullName, output);
            }
            else
            {
                WriteTar(work.FullName, output);
            }

            return path;
        }
        finally
        {
            work.Delete(recursive: true);
        }
    }

    private bool Publish(string folder)
    {
        var project = Path.Combine(repository, "src", "PumpQuiz.Cli");
        using var build = Process.Start("dotnet", ["publish", project, "--self-contained", "-r", platform, "-o", folder, "-v", "quiet"]);
        build.WaitForExit();
        return build.ExitCode == 0;
    }

    private void AddText(string name, string target) =>
        File.WriteAllText(target, File.ReadAllText(Path.Combine(repository, "packaging", name)).ReplaceLineEndings(IsWindows ? "\r\n" : "\n"));

    // The modes are set here, since a build on Windows has none to copy.
    private void WriteTar(string folder, Stream output)
    {
        using var compressed = new GZipStream(output, CompressionLevel.Optimal);
        using var tar = new TarWriter(compressed);
        foreach (var file in Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
        {
            using var content = File.OpenRead(file);
            var name = Path.GetFileName(file);
            tar.WriteEntry(new PaxTarEntry(TarEntryType.RegularFile, Path.GetRelativePath(folder, file).Replace('\\', '/'))
            {
                DataStream = content,
                Mode = name == Launcher || name is "pumpquiz" or "createdump" ? Runnable : Plain,
            });
        }
    }
}
