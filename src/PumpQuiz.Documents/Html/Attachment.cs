namespace PumpQuiz.Documents.Html;

/// <summary>A figure's file, for a learning platform. The same bytes always get the same name.</summary>
public sealed record Attachment(string Name, string MediaType, ReadOnlyMemory<byte> Bytes);
