using System.Security.Cryptography;
using Microsoft.AspNetCore.Mvc;
using PumpQuiz.Core.Problems;
using PumpQuiz.Files.Banks;
using PumpQuiz.Files.Text;
using PumpQuiz.Web.Editor;
using PumpQuiz.Web.Lecturer;
using PumpQuiz.Web.Practice;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Pages.Admin.Problems;

/// <summary>The problem editor. It saves a new version of a problem that is this person's to change, and otherwise a copy.</summary>
internal sealed class EditPage(ServerBank bank, SavedProblems saved, WithheldProblems withholding) : LecturerPage
{
    /// <summary>In the address of a new problem. No problem's id starts with an underscore.</summary>
    public const string NewId = "_new";

    /// <summary>Those of the problem in the address, the latest first.</summary>
    public List<ProblemVersionRow> Versions { get; private set; } = [];

    /// <summary>Whether saving makes a problem, and not a version.</summary>
    public bool IsNew { get; private set; }

    public ProblemText Text { get; private set; } = null!;

    public ProblemTrial Trial { get; private set; } = null!;

    public string Seed { get; private set; } = RandomNumberGenerator.GetHexString(16);

    public IEnumerable<string> Topics => bank.Bank.Entries.Select(entry => entry.Topic).Append(Text.Topic).Prepend("").Distinct();

    /// <summary>The latest version that this page has been told of. Saving over a later one takes a second press.</summary>
    public int Known { get; private set; }

    public string Address => $"/admin/problems/{Uri.EscapeDataString(SourceId)}/edit";

    private string SourceId => (string)RouteData.Values["id"]!;

    public async Task<IActionResult> OnGetAsync([FromQuery] int? version)
    {
        if (await StartingTextAsync(version) is not { } text)
        {
            return NotFound();
        }

        Text = IsNew ? text with { Id = SourceId == NewId ? "" : $"{SourceId}-copy" } : text;
        await TryOutAsync();
        return Page();
    }

    public IActionResult OnGetDownload([FromQuery] int? version) =>
        VersionOf(version) is { } row ? ProblemDownload.Of(row.ToText(), saved) : NotFound();

    public async Task<IActionResult> OnPostAsync([FromQuery] bool redraw)
    {
        await ReadFormAsync(keepsSeed: !redraw);
        await TryOutAsync();
        return PageOrPieces("_Tried");
    }

    public async Task<IActionResult> OnPostSaveAsync()
    {
        await ReadFormAsync(keepsSeed: true);
        await TryOutAsync();
        await TryAsync(SaveAsync);
        return Findings.HasErrors ? PageOrPieces("_Tried") : LocalRedirect($"/admin/problems/{Text.Id}/edit?saved=true");
    }

    protected override async Task<StaffRole?> LoadAsync()
    {
        await bank.RefreshAsync();
        Versions = ProblemText.IsId(SourceId) ? await saved.VersionsAsync(SourceId) : [];
        var isMine = Versions is [var latest, ..] && (latest.AuthorId == Me.Id || Me.Role == StaffRole.Owner);
        IsNew = !isMine || Request.Query.ContainsKey("copy");
        Known = IsNew ? 0 : Versions[0].Version;
        return Me.Role;
    }

    private ProblemVersionRow? VersionOf(int? version) => Versions.Find(row => row.Version == (version ?? row.Version));

    private async Task<ProblemText?> StartingTextAsync(int? version)
    {
        if (SourceId == NewId)
        {
            return new ProblemText("", "", ProblemText.Starter, ImmutableDictionary<string, string>.Empty);
        }

        if (Versions.Count > 0)
        {
            return VersionOf(version)?.ToText();
        }

        if (bank.Bank.Entries.FirstOrDefault(entry => entry.Id == SourceId)?.Load(Conventions.Default, []) is not { } loaded)
        {
            return null;
        }

        Dictionary<string, string> pictures = [];
        foreach (var (name, bytes) in loaded.Source.Pictures)
        {
            pictures[name] = await saved.AddPictureAsync(bytes);
        }

        return new ProblemText(SourceId, loaded.Topic, loaded.Source.Yaml, pictures);
    }

    private async Task ReadFormAsync(bool keepsSeed)
    {
        // Each is a hash, a space and a name.
        Dictionary<string, string> pictures = [];
        foreach (var pair in Request.Form["picture"].Select(field => field!.Split(' ', 2)))
        {
            if (pair is [var hash, var name] && hash.All(char.IsAsciiHexDigit) && ProblemText.IsPictureName(name))
            {
                pictures[name] = hash;
            }
        }

        await TryAsync(() => AddPicturesAsync(pictures));
        var topic = bank.Bank.Entries.Select(entry => entry.Topic).FirstOrDefault(known => known == Sent("topic")) ?? "";
        Text = new ProblemText(IsNew ? Sent("name").Trim() : SourceId, topic, Sent("yaml").Replace("\r\n", "\n"), pictures);
        Seed = keepsSeed ? Sent("seed", Seed) : Seed;
        Known = int.TryParse(Sent("known"), CultureInfo.InvariantCulture, out var known) ? known : 0;
    }

    private async Task<string?> AddPicturesAsync(Dictionary<string, string> pictures)
    {
        foreach (var file in Request.Form.Files.Where(file => file.FileName != ""))
        {
            if (!ProblemText.IsPictureName(file.FileName))
            {
                throw Refusal("a picture's name may hold only letters, digits, spaces, brackets, points and hyphens", "Rename the file.");
            }

            await using var stream = file.OpenReadStream();
            var picture = InputFile.FromStream(file.FileName, stream, BankSource.MaxPictureBytes);
            pictures[file.FileName] = await saved.AddPictureAsync(picture.Bytes.ToArray());
        }

        return null;
    }

    // It is checked under a stand-in while its own name is still missing or faulty.
    private async Task TryOutAsync() => Trial = await ProblemTrial.RunAsync(
        saved.EntryOf(ProblemText.IsId(Text.Id) ? Text : Text with { Id = "problem" }), Seed, HttpContext.RequestAborted);

    private async Task<string?> SaveAsync()
    {
        Findings.ThrowIfErrors();
        if (!ProblemText.IsId(Text.Id))
        {
            throw Refusal("the problem needs a name of up to 60 small letters, digits and hyphens", "Write it as in tank-filling.");
        }

        if (!Trial.Passed)
        {
            throw Refusal("a problem with errors cannot be saved", "They are listed under its text, with their lines.");
        }

        if (IsNew)
        {
            await SaveFirstVersionAsync();
        }
        else
        {
            await SaveNextVersionAsync();
        }

        return null;
    }

    private async Task SaveFirstVersionAsync()
    {
        var taken = Refusal($"the bank already has a problem called '{Text.Id}'", "Choose another name.");
        if (bank.Bank.Entries.Any(entry => entry.Id == Text.Id))
        {
            throw taken;
        }

        // First, so that it is never in practice even for a moment.
        await withholding.ChangeAsync(Optional("withhold") is null ? [] : [Text.Id], release: []);
        if (!await saved.AddAsync(WithUsedPictures(), 1, Me.Id, Me.Name))
        {
            throw taken;
        }
    }

    private async Task SaveNextVersionAsync()
    {
        if (Known != Versions[0].Version || !await saved.AddAsync(WithUsedPictures(), Known + 1, Versions[0].AuthorId, Me.Name))
        {
            await LoadAsync();
            throw Refusal($"{Versions[0].SavedBy} has saved version {Known} since you opened this page",
                "Save again to make yours the latest. That version stays in the list.");
        }
    }

    private ProblemText WithUsedPictures()
    {
        var used = saved.EntryOf(Text).Load(Conventions.Default, [])!.Source.Pictures;
        return Text with { Pictures = Text.Pictures.Where(picture => used.ContainsKey(picture.Key)).ToDictionary() };
    }
}
