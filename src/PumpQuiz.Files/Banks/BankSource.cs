using PumpQuiz.Core.Input;
using PumpQuiz.Files.Text;

namespace PumpQuiz.Files.Banks;

/// <summary>Where a bank's files are kept. Paths run from its top, with forward slashes, and never leave it.</summary>
internal abstract class BankSource
{
    public const string LawsFile = "_laws.yaml";
    public const int MaxPictureBytes = 8 * 1024 * 1024;

    private readonly Lazy<(List<Node> Laws, Diagnostics Found)> laws;

    protected BankSource() => laws = new(ReadLaws);

    public static BankSource BuiltIn { get; } = new BuiltInBankSource();

    /// <summary>The paths of all of its YAML files.</summary>
    public abstract IEnumerable<string> Paths { get; }

    public abstract string NameOf(string path);

    public abstract bool Has(string path);

    /// <exception cref="BadInputException">It is missing, unreadable, too large or outside the bank.</exception>
    public abstract InputFile Open(string path, int maxBytes);

    /// <summary>The built-in laws, then this bank's own.</summary>
    public IReadOnlyList<Node> Laws(Diagnostics diagnostics)
    {
        diagnostics.AddRange(laws.Value.Found);
        return laws.Value.Laws;
    }

    public byte[]? Picture(string folder, SourceText name, Diagnostics diagnostics)
    {
        try
        {
            return Open(folder == "" || Path.IsPathRooted(name.Value) ? name.Value : $"{folder}/{name}", MaxPictureBytes).Bytes.ToArray();
        }
        catch (BadInputException refusal)
        {
            diagnostics.AddRange(
                refusal.Diagnostics.Select(fault => fault with { Place = name.Place, Message = $"{name}: {fault.Message}" }));
            return null;
        }
    }

    private (List<Node>, Diagnostics) ReadLaws()
    {
        var found = new Diagnostics();
        List<Node> all = this == BuiltIn ? [] : [.. BuiltIn.Laws(found)];
        if (Has(LawsFile) && Open(LawsFile, YamlReader.MaxBytes).ReadYaml(found) is { } own)
        {
            all.Add(own);
        }

        return (all, found);
    }
}

internal sealed class BuiltInBankSource : BankSource
{
    private const string Prefix = "problem-bank/";

    // A build on Windows puts backslashes in the names.
    private readonly Dictionary<string, string> resources = typeof(BankSource).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)).ToDictionary(name => name[Prefix.Length..].Replace('\\', '/'));

    public override IEnumerable<string> Paths => resources.Keys;

    public override string NameOf(string path) => Prefix + path;

    public override bool Has(string path) => resources.ContainsKey(path);

    public override InputFile Open(string path, int maxBytes)
    {
        using var stream = Has(path) ? typeof(BankSource).Assembly.GetManifestResourceStream(resources[path]) : null;
        return InputFile.FromStream(NameOf(path), stream
            ?? throw new BadInputException(new Place(NameOf(path)), "there is no such file"), maxBytes);
    }
}
