using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Hosting;

namespace CogFirmware.Bench.Page;

/// <summary>The web server. It reads no configuration, so nothing can make it listen beyond this PC.</summary>
internal sealed class StationServer : IDisposable
{
    public const int UsualPort = 7565;

    private readonly PageGuard _guard = new();
    private readonly Desk _desk;
    private readonly WebApplication _app;

    public StationServer(StationSetup setup, Terminal terminal)
    {
        var folder = new LotFolder(setup.Folder);
        _desk = new Desk(setup, folder, terminal);
        var routes = new PageRoutes(setup, folder, _desk, terminal);
        _app = TryStart(setup.Listen ?? UsualPort, routes)
            ?? (setup.Listen is null ? TryStart(0, routes) : null)
            ?? throw new InputException($"Cannot listen on port {setup.Listen}: it is in use, or not allowed. Try --listen 0.");
        _desk.Start();
        Address = new Uri($"{_app.Urls.Single()}/{_guard.Secret}/");
    }

    /// <summary>The page's address, with the secret.</summary>
    public Uri Address { get; }

    /// <summary>Returns after Ctrl+C, or a request from the system to end.</summary>
    public void WaitForShutdown() => _app.WaitForShutdown();

    public void Dispose()
    {
        _app.StopAsync().GetAwaiter().GetResult();
        _desk.Dispose();
        ((IDisposable)_app).Dispose();
    }

    private WebApplication? TryStart(int port, PageRoutes routes)
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = PageRoutes.LargestRequest;
        });
        WebApplication app = builder.Build();
        CancellationToken stopping = app.Lifetime.ApplicationStopping;
        app.Run(http => _guard.Admit(http) is { } route ? routes.Answer(http, route, stopping) : PageGuard.Refuse(http));
        try
        {
            app.Start();
            return app;
        }
        catch (Exception problem) when (problem is IOException or SocketException)
        {
            ((IDisposable)app).Dispose();
            return null;
        }
    }
}
