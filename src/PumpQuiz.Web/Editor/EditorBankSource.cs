using System.Text;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Banks;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Web.Editor;

/// <summary>
/// A bank of one problem from the editor. It is read as any bank is, so the same limits hold, and it reaches no file but the laws
/// of the server's own bank.
/// </summary>
/// <param name="picture">Gives the bytes that have a hash, if any do.</param>
/// <param name="folder">The server's own bank.</param>
internal sealed class EditorBankSource(ProblemText text, Func<string, byte[]?> picture, BankSource? folder) : BankSource
{
    private string Prefix => text.Topic == "" ? "" : $"{text.Topic}/";

    public override IEnumerable<string> Paths => [Prefix + text.FileName];

    public override string NameOf(string path) => path == LawsFile ? path : NameIn(path);

    public override bool Has(string path) => path == LawsFile && folder?.Has(path) == true;

    public override InputFile Open(string path, int maxBytes)
    {
        if (Has(path))
        {
            return folder!.Open(path, maxBytes);
        }

        var name = NameIn(path);
        var bytes = name == text.FileName ? Encoding.UTF8.GetBytes(text.Yaml) : PictureCalled(name);
        return InputFile.FromBytes(name, bytes, maxBytes);
    }

    private byte[] PictureCalled(string name) => (text.Pictures.TryGetValue(name, out var hash) ? picture(hash) : null)
        ?? throw new BadInputException(new Place(name), "this problem has no picture of that name", "Add it under Pictures.");

    private string NameIn(string path) => path.StartsWith(Prefix, StringComparison.Ordinal) ? path[Prefix.Length..] : path;
}
