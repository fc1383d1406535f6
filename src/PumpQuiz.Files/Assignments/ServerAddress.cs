namespace PumpQuiz.Files.Assignments;

/// <summary>The address that sheets send students to.</summary>
internal static class ServerAddress
{
    /// <summary>Whether it leads every device to itself, as 127.0.0.1 does, and so leads no student to the server.</summary>
    public static bool IsLocalOnly(string? address) => Uri.TryCreate(address, UriKind.Absolute, out var url)
        && (url.IsLoopback || url.Host is "0.0.0.0" or "[::]" || url.Host.EndsWith(".localhost", StringComparison.Ordinal));
}
