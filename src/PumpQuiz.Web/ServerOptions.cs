using System.Net;
using PumpQuiz.Core.Languages;
using PumpQuiz.Core.Units;

namespace PumpQuiz.Web;

/// <summary>The settings of a web server.</summary>
public sealed record ServerOptions
{
    public const string UsualUrl = "http://127.0.0.1:5080";

    /// <summary>A folder that 'generate' wrote, whose class is to be served.</summary>
    public string? Folder { get; init; }

    /// <summary>Where to listen; several are separated by semicolons.</summary>
    public string Urls { get; init; } = UsualUrl;

    /// <summary>
    /// A connection string or a SQLite file. Without it the file is in pumpquiz-data, within the folder or the current one.
    /// </summary>
    public string? Database { get; init; }

    /// <summary>A folder of the lecturer's own problems, which are offered beside the built-in ones.</summary>
    public string? Bank { get; init; }

    /// <summary>The proxies, besides loopback, whose word on a client's address and scheme is taken.</summary>
    public ImmutableArray<IPNetwork> Proxies { get; init; } = [];

    /// <summary>Makes a new set-up link although there is a password.</summary>
    public bool ResetPassword { get; init; }

    /// <summary>Takes a line for whoever runs the server, from any thread. No line holds a personal link.</summary>
    public Action<string> Log { get; init; } = _ => { };

    /// <summary>Of practice and the other pages that belong to no assignment.</summary>
    internal Language Language { get; init; } = Language.English;

    /// <summary>Of practice.</summary>
    internal DecimalMark DecimalMark { get; init; }

    internal TimeProvider Clock { get; init; } = TimeProvider.System;
}
