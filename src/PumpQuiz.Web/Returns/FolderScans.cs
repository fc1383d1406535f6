using Microsoft.Extensions.Hosting;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Courses.Returns;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Returns;

/// <summary>Takes in what 'scan' and 'grade' add to the served folder, before the server starts and while it runs.</summary>
[Service]
internal sealed class FolderScans(
    ServerOptions options, Database database, ServedFolder folder, ServedClasses classes, ReturnedSheets sheets)
    : BackgroundService
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    private DateTime? seen;
    private string? complaint;

    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        await FollowAsync();
        await base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Interval);
        while (options.Folder is not null && await timer.WaitForNextTickAsync(stoppingToken))
        {
            await FollowAsync();
        }
    }

    private async Task FollowAsync()
    {
        try
        {
            if (folder.ClassId is not { } id || await classes.FindAsync(id) is not { } served
                || sheets.FindStore(served) is not FolderPageStore store)
            {
                return;
            }

            if (seen is null)
            {
                CopyOut(new DatabasePageStore(database, id), store);
            }

            var writtenAt = store.WrittenAt;
            if (store.Exists && writtenAt != seen)
            {
                await sheets.CountAsync(served);
            }

            seen = writtenAt;
        }
        catch (Exception fault)
            when (fault is BadInputException or IOException or UnauthorizedAccessException || Database.FaultIn(fault) is not null)
        {
            Complain(fault.Message);
        }
    }

    /// <summary>A class that began on the site may be given a folder later. Its pages go with it.</summary>
    private static void CopyOut(DatabasePageStore from, FolderPageStore to)
    {
        foreach (var page in from.Pages())
        {
            var images = page.Boxes.Select(box => box.Label).Append(null).Select(page.ImageName)
                .Select(name => (name, Image: from.Image(name)));
            to.Change(page.Key, stored => stored ?? page,
                images.Where(each => each.Image is not null).ToDictionary(each => each.name, each => each.Image!));
        }
    }

    private void Complain(string message)
    {
        if (message != complaint)
        {
            complaint = message;
            options.Log($"warning: the folder's returned sheets cannot be counted: {message}");
        }
    }
}
