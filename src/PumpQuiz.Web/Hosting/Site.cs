using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.HttpOverrides;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using PumpQuiz.Web.HandIns;
using PumpQuiz.Web.Staff;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Hosting;

/// <summary>Puts the web application together.</summary>
internal static class Site
{
    public const int LargestRequest = 256 * 1024;

    /// <summary>For the pages that take a file, which only signed-in staff reach.</summary>
    public const int LargestUpload = 32 * 1024 * 1024;

    public static WebApplication Build(ServerOptions options, string[] urls, Database database)
    {
        // The empty builder reads no settings from files or the environment, so only the options decide where it listens.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(Site).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
        });
        builder.WebHost.UseKestrelCore().UseUrls(urls).UseSockets(sockets => sockets.Backlog = 4096).ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = LargestRequest;
        });
        AddOwnServices(builder.Services.AddSingleton(options).AddSingleton(options.Clock).AddSingleton(database));
        AddFramework(builder.Services, database);

        var site = builder.Build();
        site.UseForwardedHeaders(Forwarding(options));
        site.UseMiddleware<PageTurns>();
        site.Use(SecurityHeaders.Add);
        site.UseStatusCodePagesWithReExecute("/trouble", createScopeForStatusCodePages: true);
        site.UseMiddleware<ErrorHandling>();
        site.UseRouting();
        site.UseAuthentication();
        site.UseAuthorization();
        site.MapRazorPages();
        site.MapGet("/assets/{name}", Asset.Serve);
        site.MapMethods("/healthz", [HttpMethods.Get, HttpMethods.Head], () => Health(database));
        return site;
    }

    private static void AddOwnServices(IServiceCollection services)
    {
        services.AddStudentServices();
        foreach (var type in typeof(Site).Assembly.GetTypes().Where(type => type.IsDefined(typeof(ServiceAttribute), inherit: false)))
        {
            services.AddSingleton(type);
            if (type.IsAssignableTo(typeof(IHostedService)))
            {
                services.AddSingleton(typeof(IHostedService), provider => provider.GetRequiredService(type));
            }
        }
    }

    private static void AddFramework(IServiceCollection services, Database database)
    {
        services.AddScoped(_ => database.Open());
        services.AddDataProtection().SetApplicationName("PumpQuiz").PersistKeysToDbContext<PumpQuizDbContext>();
        services.AddWebEncoders(encoders => encoders.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All));
        services.AddAntiforgery(tokens =>
        {
            tokens.Cookie.Name = "pumpquiz-form";
            tokens.FormFieldName = "form-token";
            tokens.SuppressXFrameOptionsHeader = true;

            // A strict cookie is not sent with a link from an email, and its replacement would spoil the forms in other tabs.
            tokens.Cookie.SameSite = SameSiteMode.Lax;
            tokens.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        });
        StaffAccounts.AddIdentity(services);
        services.AddAuthentication().AddCookie(SignIn.Configure);
        services.AddAuthorization();
        services.AddRazorPages(pages => pages.Conventions.AuthorizeFolder("/Admin"))
            .AddMvcOptions(mvc => mvc.Filters.Add(new UnhandledPosts()));
    }

    private static ForwardedHeadersOptions Forwarding(ServerOptions options)
    {
        var forwarding =
            new ForwardedHeadersOptions { ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto };
        foreach (var proxy in options.Proxies)
        {
            forwarding.KnownIPNetworks.Add(proxy);
        }

        return forwarding;
    }

    private static async Task<IResult> Health(Database database)
    {
        try
        {
            await database.ReadAsync(store => store.Settings.AnyAsync());
            return Results.Text("ok\n");
        }
        catch (Exception fault) when (Database.FaultIn(fault) is not null)
        {
            return Results.Text("the database does not answer\n", statusCode: StatusCodes.Status503ServiceUnavailable);
        }
    }
}
