using System.Text.RegularExpressions;
using PumpQuiz.Core.Figures.Diagrams;
using PumpQuiz.Core.Formulas;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Core.Problems.Reading;
using PumpQuiz.Core.Variants;

namespace PumpQuiz.Core.Figures.Kinds;

/// <summary>The file of a picture, or one file for each word of a choice, as in '{{ support }}.png'.</summary>
/// <param name="pictures">By the choice's word, or "" where there is no choice.</param>
internal sealed partial class PictureFiles(Variable? choice, IReadOnlyDictionary<string, Picture> pictures)
{
    private const int MostFiles = 20;

    public Variable? Choice => choice;

    public IEnumerable<Picture> All => pictures.Values;

    /// <summary>Null after reporting a fault.</summary>
    public static PictureFiles? Read(SourceText file, string description, double? width, ProblemScope scope,
        Func<SourceText, Diagnostics, byte[]?> load)
    {
        var tag = Placeholder().Match(file.Value);
        var choice = scope.Givens.OfType<ListGiven>()
            .FirstOrDefault(given => given.Variable.IsWord && given.Variable.Name == tag.Groups[1].Value);
        List<string> words = choice is null ? [""] : [.. choice.Values.Select(value => value.Word!).Distinct()];
        if (tag.Success && (choice is null || tag.NextMatch().Success || words.Count > MostFiles))
        {
            scope.Diagnostics.Error(file.At(tag.Index), $"a picture is chosen by one given that lists at most {MostFiles} words",
                "Give each row of a linked choice its file, as in { name: a cantilever, sketch: cantilever.png }, and write '{{ sketch }}'.");
            return null;
        }

        Dictionary<string, Picture> pictures = [];
        foreach (var word in words)
        {
            var name = tag.Success ? file.Saying(file.Value.Replace(tag.Value, word)) : file;
            if (load(name, scope.Diagnostics) is { } bytes && MediaTypeOf(bytes, name, scope.Diagnostics) is { } mediaType)
            {
                pictures[word] = new Picture([.. bytes], mediaType, description, width);
            }
        }

        return pictures.Count == words.Count ? new PictureFiles(choice?.Variable, pictures) : null;
    }

    /// <summary>Null where a corrected problem no longer has the word that the student was issued.</summary>
    public Picture? For(Variant variant) => pictures.GetValueOrDefault(choice is null ? "" : variant.ValueOf(choice)!.Word!);

    private static string? MediaTypeOf(byte[] bytes, SourceText file, Diagnostics diagnostics)
    {
        var mediaType = bytes switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => "image/png",
            [0xFF, 0xD8, 0xFF, ..] => "image/jpeg",
            _ => null,
        };
        if (mediaType is null)
        {
            diagnostics.Error(file.Place, $"'{file}' is not a PNG or JPEG picture",
                "Export it as one of those; renaming the file is not enough.");
        }

        return mediaType;
    }

    [GeneratedRegex(@"\{\{\s*(\w+)\s*\}\}")]
    private static partial Regex Placeholder();
}
