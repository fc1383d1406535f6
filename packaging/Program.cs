using System.Reflection;
using PumpQuiz.Packaging;

// Builds an archive that needs no .NET for each platform that is named, or for them all.
string[] platforms = ["win-x64", "osx-arm64", "osx-x64", "linux-x64"];
var assembly = typeof(Archive).Assembly;
var repository = assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "RepositoryRoot").Value!;
var version = assembly.GetName().Version!.ToString(3);
foreach (var platform in args.Length > 0 ? args : platforms)
{
    if (new Archive(repository, version, platform).Build() is not { } path)
    {
        Console.Error.WriteLine($"PumpQuiz could not be built for '{platform}'. The usual platforms are {string.Join(", ", platforms)}.");
        return 1;
    }

    Console.WriteLine($"Wrote {path}");
}

return 0;
