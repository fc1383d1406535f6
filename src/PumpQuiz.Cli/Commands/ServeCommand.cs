using System.CommandLine;
using System.Net;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Units;
using PumpQuiz.Files.Assignments;
using PumpQuiz.Web;

namespace PumpQuiz.Cli.Commands;

internal static class ServeCommand
{
    private const string DatabaseVariable = "PUMPQUIZ_DATABASE";

    public static Command Create(Terminal terminal)
    {
        Argument<string?> folder =
            new("DIR") { Description = "A folder that 'generate' wrote, to take its hand-ins", Arity = ArgumentArity.ZeroOrOne };
        Option<string> urls = new("--urls") { Description = $"Where to listen (default: {ServerOptions.UsualUrl})", HelpName = "URL" };
        Option<string> database = new("--database")
        {
            Description = $"A PostgreSQL connection string or a SQLite file (default: ${DatabaseVariable}, or a file in pumpquiz-data)",
            HelpName = "CONNECTION",
        };
        Option<string> bank = new("--bank") { Description = "Your own problems, to offer beside the built-in ones", HelpName = "PATH" };
        Option<string[]> proxies =
            new("--proxy") { Description = "The address or network of a TLS proxy on another machine", HelpName = "ADDRESS" };
        Option<bool> reset = new("--reset-password") { Description = "Print a new link for setting the owner's password" };
        Option<string> language =
            new("--language") { Description = "The language of practice: en, es or a language file", HelpName = "CODE" };
        Option<string> mark = new("--decimal") { Description = "The decimal mark of practice (default: point)" };
        mark.AcceptOnlyFromAmong("point", "comma");
        CommandWithExamples command = new("serve", "Offer practice, hand-in and the lecturer's pages in a browser", "serve",
            "serve homework-1 --urls http://0.0.0.0:8080")
        {
            folder, urls, database, bank, proxies, reset, language, mark,
        };
        command.SetAction(call => RunAsync(terminal, new ServerOptions
        {
            Folder = call.GetValue(folder),
            Urls = call.GetValue(urls) ?? ServerOptions.UsualUrl,
            Database = call.GetValue(database)
                ?? (Environment.GetEnvironmentVariable(DatabaseVariable) is { Length: > 0 } named ? named : null),
            Bank = call.GetValue(bank),
            Proxies = [.. (call.GetValue(proxies) ?? []).Select(NetworkOf)],
            ResetPassword = call.GetValue(reset),
            Language = LanguageOf(call.GetValue(language), terminal),
            DecimalMark = call.GetValue(mark) == "comma" ? DecimalMark.Comma : DecimalMark.Point,
            Log = terminal.Log,
        }).GetAwaiter().GetResult());
        return command;
    }

    private static async Task RunAsync(Terminal terminal, ServerOptions options)
    {
        var stop = terminal.Watch().Cancellation;
        await using var server = await Server.StartAsync(options, stop);
        terminal.Say($"PumpQuiz is listening on {string.Join(" and ", server.Addresses)}");
        terminal.Say("Students practise at / and hand in at /s. The lecturer's pages are at /admin.");
        terminal.Say($"Its data is kept in {server.DatabaseName}");
        if (server.SetUpLink is { } link)
        {
            terminal.Say($"To set the lecturer's password, open this link. It works once:\n  {link}");
        }

        terminal.Say("Press Ctrl-C to stop.");
        await server.WaitForShutdownAsync(stop);
    }

    /// <summary>Named as an assignment names its language.</summary>
    private static Language LanguageOf(string? name, Terminal terminal)
    {
        var text = name is null ? null : new SourceText(name, "--language");
        var named = new AssignmentPaths("").WithLanguage(new Assignment(""), text, terminal.Diagnostics);
        terminal.Diagnostics.ThrowIfErrors();
        return named.Language;
    }

    private static IPNetwork NetworkOf(string text) => IPNetwork.TryParse(text, out var network) ? network
        : IPAddress.TryParse(text, out var address) ? new IPNetwork(address, 8 * address.GetAddressBytes().Length)
        : throw new BadInputException(
            new Place("--proxy"), $"'{text}' is not an IP address or a network", "Write it as in 10.0.0.5 or 10.0.0.0/24.");
}
