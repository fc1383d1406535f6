using System.Security.Cryptography;

namespace PumpQuiz.Files.Quizzes;

/// <summary>A figure, named by its content: the name gives nothing away, and a figure that variants share is stored once.</summary>
/// <param name="extension">svg, png or jpg.</param>
public sealed class QuizImage(ReadOnlyMemory<byte> bytes, string extension)
{
    private const string Scheme = "quiz-image:";

    /// <summary>What the HTML says in src; each writer puts its platform's own path in its place.</summary>
    public string Source => Scheme + Name;

    internal string Name { get; } = $"{Convert.ToHexStringLower(SHA256.HashData(bytes.Span))[..16]}.{extension}";

    internal ReadOnlySpan<byte> Bytes => bytes.Span;

    internal static string Locate(string html, string folder) =>
        html.Replace($"src=\"{Scheme}", $"src=\"{folder}/", StringComparison.Ordinal);
}
