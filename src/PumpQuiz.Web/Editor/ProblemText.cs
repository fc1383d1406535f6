using System.Text.RegularExpressions;

namespace PumpQuiz.Web.Editor;

/// <summary>A problem's source as the editor holds it, saved or not.</summary>
/// <param name="Topic">As a bank's folder would be named, or "".</param>
/// <param name="Pictures">The hash of each picture, by the name that the YAML calls it.</param>
internal sealed partial record ProblemText(string Id, string Topic, string Yaml, IReadOnlyDictionary<string, string> Pictures)
{
    /// <summary>What a new problem starts as.</summary>
    public const string Starter = """
        title: Filling a tank
        level: 1
        given:
          V: 20 to 90 m3 step 1
          Q: 5 to 40 L/s step 0.5
        text: |
          A pump delivers {{ Q }} into an empty tank that holds {{ V }}.
        steps:
          - Filling time: t = V / Q
        ask:
          t: { unit: min, marks: 2 }
        hints:
          - Discharge is volume over time.
        examples:
          - given: { V: 36 m3, Q: 10 L/s }
            answers: { t: 60 min }

        """;

    public string FileName => $"{Id}.yaml";

    /// <summary>An id goes into addresses and file names, on any system.</summary>
    public static bool IsId(string id) => IdShape().IsMatch(id);

    /// <summary>A picture's name goes into a zip file, and must not lead out of the folder that it is unpacked in.</summary>
    public static bool IsPictureName(string name) => name.Length <= 200 && PictureShape().IsMatch(name);

    [GeneratedRegex(@"\A[a-z0-9][a-z0-9-]{0,59}\z")]
    private static partial Regex IdShape();

    [GeneratedRegex(@"\A\w[\w .()-]*(/\w[\w .()-]*)*\z")]
    private static partial Regex PictureShape();
}
