using System.Text.RegularExpressions;
using Npgsql;
using PumpQuiz.Core.Input;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Web.Storage;

/// <summary>Reads a postgres:// URL as libpq and psql do, with their names for its parameters.</summary>
internal static partial class PostgresUrl
{
    private const int LongestTimeout = 1024;

    private static readonly Dictionary<string, string> Keywords = new()
    {
        ["hostaddr"] = "Host",
        ["dbname"] = "Database",
        ["user"] = "Username",
        ["application_name"] = "Application Name",
        ["fallback_application_name"] = "Application Name",
        ["client_encoding"] = "Client Encoding",
        ["sslcert"] = "SSL Certificate",
        ["sslkey"] = "SSL Key",
        ["sslpassword"] = "SSL Password",
        ["sslrootcert"] = "Root Certificate",
        ["channel_binding"] = "Channel Binding",
        ["gssencmode"] = "GSS Encryption Mode",
        ["krbsrvname"] = "Kerberos Service Name",
        ["keepalives_idle"] = "TCP Keepalive Time",
        ["keepalives_interval"] = "TCP Keepalive Interval",
    };

    // Tuning that Npgsql has no setting for, and that safety does not depend on.
    private static readonly string[] Ignored = ["keepalives_count", "tcp_user_timeout", "sslcompression", "sslsni", "gsslib"];

    public static bool IsOne(string connection) =>
        connection.StartsWith("postgres://", StringComparison.Ordinal) || connection.StartsWith("postgresql://", StringComparison.Ordinal);

    /// <exception cref="BadInputException">A parameter will not do. The message never holds its value.</exception>
    public static NpgsqlConnectionStringBuilder Read(string url, Place place)
    {
        var parts = Shape().Match(url).Groups;
        string? Part(string name) => parts[name].Length > 0 ? Uri.UnescapeDataString(parts[name].Value) : null;
        var settings =
            new NpgsqlConnectionStringBuilder { Database = Part("database"), Username = Part("user"), Password = Part("password") };
        SetHosts(settings, Part("hosts") ?? "localhost");
        foreach (var pair in parts["query"].Value.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=', 2)))
        {
            try
            {
                Set(settings, Uri.UnescapeDataString(pair[0]), Uri.UnescapeDataString(pair.ElementAtOrDefault(1) ?? ""));
            }
            catch (Exception fault) when (fault is ArgumentException or FormatException or OverflowException)
            {
                var named = pair.Length == 2 ? $"the parameter {MessageText.Quote(pair[0])}" : "a parameter";
                throw new BadInputException(
                    place, $"{named} is unknown, or has a value that cannot be used", "Correct it, or leave it out.");
            }
        }

        // As in libpq, naming an authority means that certificates are checked against it.
        if (settings.RootCertificate == "system")
        {
            settings.RootCertificate = null;
            settings.SslMode = SslMode.VerifyFull;
        }
        else if (settings is { RootCertificate: not null, SslMode: SslMode.Require })
        {
            settings.SslMode = SslMode.VerifyCA;
        }

        // Of several servers only the one that takes writes will do. With one there is no choice, and Npgsql refuses the setting.
        settings.TargetSessionAttributes = settings.Host!.Contains(',') ? "read-write" : null;
        return settings;
    }

    private static void SetHosts(NpgsqlConnectionStringBuilder settings, string hosts)
    {
        var only = OneHost().Match(hosts);
        settings.Host = !only.Success ? hosts : only.Groups["host"].Length > 0 ? only.Groups["host"].Value : "localhost";
        if (only.Groups["port"].Success)
        {
            settings.Port = int.Parse(only.Groups["port"].Value, CultureInfo.InvariantCulture);
        }
    }

    private static void Set(NpgsqlConnectionStringBuilder settings, string name, string value)
    {
        switch (name)
        {
            case "connect_timeout":
                settings.Timeout = Math.Clamp(int.Parse(value, CultureInfo.InvariantCulture), 0, LongestTimeout);
                break;
            case "keepalives":
                settings.TcpKeepAlive = value != "0";
                break;
            case "load_balance_hosts":
                settings.LoadBalanceHosts = value == "random";
                break;
            case "sslmode":
                settings["SSL Mode"] = value.Replace("-", "");
                break;
            case "require_auth":
                settings.RequireAuth = value.Replace("-", "");
                break;
            case "target_session_attrs" when value is "any" or "read-write" or "primary" or "prefer-standby":
                break;
            case "target_session_attrs":
                throw new ArgumentException("The server must be able to write.");
            case var _ when !Ignored.Contains(name):
                // The others are spelt alike in both, or are Npgsql's own.
                settings[Keywords.GetValueOrDefault(name) ?? name.Replace("_", "")] = value;
                break;
        }
    }

    [GeneratedRegex(@"\A\w+://((?<user>[^:/?]*)(:(?<password>[^/]*))?@)?(?<hosts>[^/?]*)(/(?<database>[^?]*))?(\?(?<query>.*))?", RegexOptions.Singleline)]
    private static partial Regex Shape();

    [GeneratedRegex(@"\A(\[(?<host>[^\]]+)\]|(?<host>[^:,]*))(:(?<port>[0-9]{1,5}))?\z")]
    private static partial Regex OneHost();
}
