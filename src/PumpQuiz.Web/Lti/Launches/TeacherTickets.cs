using System.Text.Json;
using Microsoft.AspNetCore.DataProtection;
using PumpQuiz.Web.Access;

namespace PumpQuiz.Web.Lti.Launches;

/// <summary>A teacher's launch, sealed into the forms of the platform's frame, where there is no cookie to keep a session in.</summary>
[Service]
internal sealed class TeacherTickets(IDataProtectionProvider protection, TimeProvider clock)
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromHours(2);

    private readonly IDataProtector tickets = protection.CreateProtector(nameof(TeacherTickets));

    public string Seal(Launch launch) => tickets.Protect(JsonSerializer.Serialize(new Ticket(launch, clock.GetUtcNow() + Lifetime)));

    /// <exception cref="LaunchRefusal">This server did not make it, or made it too long ago.</exception>
    public Launch Open(string? text) =>
        tickets.Opened(text) is { } json && JsonSerializer.Deserialize<Ticket>(json) is { } ticket && clock.GetUtcNow() < ticket.ExpiresAt
            ? ticket.Launch
            : throw LaunchRefusal.Stale("ticket");

    private sealed record Ticket(Launch Launch, DateTimeOffset ExpiresAt);
}
