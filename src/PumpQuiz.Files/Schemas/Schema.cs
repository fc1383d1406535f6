namespace PumpQuiz.Files.Schemas;

/// <summary>A JSON Schema, which gives an editor completion and warnings for one of our YAML formats.</summary>
public sealed class Schema
{
    private Schema(string fileName) => FileName = fileName;

    public static Schema Problem { get; } = new("problem.schema.json");

    public static Schema Assignment { get; } = new("assignment.schema.json");

    public string FileName { get; }

    public string ReadJson()
    {
        using var reader = new StreamReader(typeof(Schema).Assembly.GetManifestResourceStream(FileName)!);
        return reader.ReadToEnd();
    }
}
