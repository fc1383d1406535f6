using System.Security.Claims;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.DependencyInjection;

namespace PumpQuiz.Web.Access;

/// <summary>The lecturer's session, and the limit on guessing the password.</summary>
internal sealed class SignIn(Account account, AttemptLimiter guesses, IDataProtectionProvider protection)
{
    public const int MostGuesses = 10;

    private const int MostGuessesByStrangers = 100;
    private const string Stamp = "stamp";
    private const string KnownBrowser = "pumpquiz-browser";
    private const string CookiePath = "/admin";

    private readonly IDataProtector browsers = protection.CreateProtector(KnownBrowser);

    public static void Configure(CookieAuthenticationOptions cookie)
    {
        cookie.Cookie.Name = "pumpquiz-lecturer";
        cookie.Cookie.Path = CookiePath;
        cookie.LoginPath = "/admin/sign-in";
        cookie.ExpireTimeSpan = TimeSpan.FromHours(12);
        cookie.Events.OnValidatePrincipal = async context =>
        {
            var stamp = await context.HttpContext.RequestServices.GetRequiredService<Account>().StampAsync();
            if (context.Principal?.FindFirstValue(Stamp) != stamp)
            {
                context.RejectPrincipal();
            }
        };
    }

    /// <summary>Null where the password is right; else what to say, with the response's status set.</summary>
    public async Task<string?> RefusalOfAsync(string password, HttpContext context)
    {
        // A browser that has signed in before has its own count, so that students on the same address cannot lock the lecturer out.
        (string Name, int Most)[] guessers = BrowserOf(context) is { } browser
            ? [($"password in {browser}", MostGuesses)]
            : [($"password from {AttemptLimiter.AddressOf(context)}", MostGuesses), ("password", MostGuessesByStrangers)];

        // Counted before it is tried, or guesses sent at once would all be let through.
        foreach (var (name, most) in guessers)
        {
            if (await guesses.AddAsync(name) > most)
            {
                AttemptLimiter.Refuse(context.Response);
                return $"There have been too many wrong passwords. Try again in {AttemptLimiter.PeriodMinutes} minutes.";
            }
        }

        if (!await account.IsPasswordAsync(password))
        {
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
            return "That is not the password.";
        }

        await Task.WhenAll(guessers.Select(guesser => guesses.AddAsync(guesser.Name, -1)));
        return null;
    }

    public async Task BeginSessionAsync(HttpContext context)
    {
        Claim[] claims = [new(ClaimTypes.Name, "lecturer"), new(Stamp, (await account.StampAsync())!)];
        await context.SignInAsync(new ClaimsPrincipal(new ClaimsIdentity(claims, CookieAuthenticationDefaults.AuthenticationScheme)));
        var browser = BrowserOf(context) ?? RandomNumberGenerator.GetHexString(16);
        context.Response.Cookies.Append(KnownBrowser, browsers.Protect(browser), new CookieOptions
        {
            Path = CookiePath,
            HttpOnly = true,
            Secure = context.Request.IsHttps,
            SameSite = SameSiteMode.Strict,
            MaxAge = TimeSpan.FromDays(365),
        });
    }

    private string? BrowserOf(HttpContext context) => browsers.Opened(context.Request.Cookies[KnownBrowser]);
}
