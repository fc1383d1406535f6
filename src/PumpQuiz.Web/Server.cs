using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Folders;
using PumpQuiz.Web.Classes;
using PumpQuiz.Web.Hosting;
using PumpQuiz.Web.Practice;
using PumpQuiz.Web.Staff;
using PumpQuiz.Web.Storage;
using PumpQuiz.Web.Terms;

namespace PumpQuiz.Web;

/// <summary>A running web server for practice, hand-in and the lecturer's pages.</summary>
public sealed class Server : IAsyncDisposable
{
    private readonly WebApplication site;
    private readonly Database database;
    private string? setUpToken;

    private Server(WebApplication site, Database database)
    {
        this.site = site;
        this.database = database;
    }

    /// <summary>Where it listens, with the ports that it was given.</summary>
    public ImmutableArray<string> Addresses => [.. site.Urls];

    /// <summary>The file or database that holds its state.</summary>
    public string DatabaseName => database.Name;

    /// <summary>The one-time link that sets the owner's password; null once that has been used.</summary>
    public string? SetUpLink => setUpToken is null ? null : $"{ListenAddresses.ForBrowser(Addresses[0])}/admin/set-up/{setUpToken}";

    internal IServiceProvider Services => site.Services;

    /// <exception cref="BadInputException">The folder, the database or an address cannot be used.</exception>
    public static async Task<Server> StartAsync(ServerOptions options, CancellationToken cancellation = default)
    {
        var urls = ListenAddresses.Read(options.Urls);

        // Before the database is made, so that a misspelt folder is not created.
        _ = options.Folder is null ? null : new ClassFolder(options.Folder).Read();
        var database =
            Database.At(options.Database ?? Path.GetFullPath(Path.Combine(options.Folder ?? ".", "pumpquiz-data", "pumpquiz.db")));
        var server = new Server(Site.Build(options, urls, database), database);
        try
        {
            await server.StartAsync(options.ResetPassword, cancellation);
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    /// <summary>Runs until the token is cancelled or the process is asked to end, then finishes the requests in hand.</summary>
    public Task WaitForShutdownAsync(CancellationToken cancellation = default)
    {
        _ = CompileBankAsync();
        return site.WaitForShutdownAsync(cancellation);
    }

    public async ValueTask DisposeAsync()
    {
        await site.StopAsync();
        await site.DisposeAsync();
        database.Dispose();
    }

    private async Task StartAsync(bool resetPassword, CancellationToken cancellation)
    {
        var services = site.Services;
        services.GetRequiredService<ServerBank>();
        await database.PrepareAsync(async () =>
        {
            // The first use makes the first key, and instances that start together must not each make their own.
            services.GetDataProtector(nameof(Server)).Protect("");
            setUpToken = await services.GetRequiredService<OwnerSetUp>().PrepareAsync(resetPassword);
            await services.GetRequiredService<ServedFolder>().CopyInAsync();

            // This places in courses the classes that have none.
            await services.GetRequiredService<ServedCourses>().NowAsync();
        });
        try
        {
            await site.StartAsync(cancellation);
        }
        catch (Exception fault) when (fault is IOException or SocketException or InvalidOperationException)
        {
            throw new BadInputException(ListenAddresses.Option, $"cannot listen there: {fault.Message.TrimEnd('.')}",
                $"Choose another address or port with {ListenAddresses.Option}, such as http://127.0.0.1:8080.");
        }

        var classes = await services.GetRequiredService<ServedClasses>().NowAsync();
        await WarmUp.RunAsync(ListenAddresses.ForBrowser(Addresses[0]), classes, CompileBankAsync, cancellation);
    }

    /// <summary>Spares the first visitor the wait, and reports a faulty problem to whoever started the server.</summary>
    private Task CompileBankAsync()
    {
        var bank = site.Services.GetRequiredService<ServerBank>();
        return Task.Run(() => bank.Topics);
    }
}
