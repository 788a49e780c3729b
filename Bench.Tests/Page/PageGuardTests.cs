using System.Net;

namespace CogFirmware.Bench.Tests;

[TestClass]
public class PageGuardTests
{
    [TestMethod]
    [DataRow("")]
    [DataRow("state")]
    [DataRow("lots")]
    [DataRow("report?lot=lot 批次.jsonl")]
    public async Task ARequestNeedsTheSecretAndOurOwnHostAndOrigin(string route)
    {
        using var lot = new TestLot(3);
        using var station = new TestStation(lot.Folder);
        async Task<HttpStatusCode> Status(string path, string header = "Accept", string value = "*/*")
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, path);
            request.Headers.Add(header, value);
            using HttpResponseMessage reply = await station.Http.SendAsync(request);
            Assert.StartsWith("default-src 'none'", reply.Headers.GetValues("Content-Security-Policy").Single());
            return reply.StatusCode;
        }

        int port = station.Address.Port;
        Assert.AreEqual("127.0.0.1", station.Address.Host);
        Assert.AreEqual(HttpStatusCode.OK, await Status(route, "Origin", $"http://127.0.0.1:{port}"));
        Assert.AreEqual(HttpStatusCode.Forbidden, await Status("/" + route));
        Assert.AreEqual(HttpStatusCode.Forbidden, await Status($"/{new string('0', 32)}/{route}"));
        Assert.AreEqual(HttpStatusCode.Forbidden, await Status(route, "Host", $"example.test:{port}"));
        Assert.AreEqual(HttpStatusCode.Forbidden, await Status(route, "Origin", "http://127.0.0.1:1"));
        Assert.AreEqual(HttpStatusCode.Forbidden, await Status(route, "Origin", "null"));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public async Task NoNameOrLinkLeadsOutOfTheFolder()
    {
        using var outside = new TestLot(3);
        using var lot = new TestLot(3);
        File.CreateSymbolicLink(lot.Folder["link.jsonl"], outside.Path);
        File.CreateSymbolicLink(lot.Path + ".lock", outside.Folder["made"]);
        using var station = new TestStation(lot.Folder);
        foreach (string name in new[] { "link.jsonl", outside.Path, Path.GetRelativePath(lot.Folder[""], outside.Path) })
        {
            using HttpResponseMessage report = await station.Http.GetAsync("report?lot=" + Uri.EscapeDataString(name));
            Assert.AreEqual(HttpStatusCode.Conflict, report.StatusCode, name);
            await station.Do("open", new { lot = name });
            Assert.IsNull(station.State["lot"], name);
        }

        await station.Open(lot);
        Assert.AreEqual("no-file", (string)station.State["trouble"]["problem"]["code"]);
        Assert.HasCount(1, (await station.Get("lots"))["lots"].AsArray());
        Assert.AreEqual("no-file", await station.Post("lots", new { name = "a", module = outside.Path, size = 5 }));
        Assert.IsNull(await station.Post("lots", new { name = "../up", module = "COG12832TM550", size = 5 }));
        Assert.IsTrue(File.Exists(lot.Folder["up.jsonl"]));
        Assert.AreEqual("exists", await station.Post("lots", new { name = "UP", module = "COG12832TM550", size = 5 }));
    }

    [TestMethod]
    public async Task BadInputIsRefusedWithACodeAndChangesNothing()
    {
        using var lot = new TestLot(3);
        TestRecords.Append(lot, TestRecords.Passed(1));
        byte[] before = File.ReadAllBytes(lot.Path);
        using var station = new TestStation(lot.Folder);
        await station.Open(lot);
        station.Http.DefaultRequestHeaders.ExpectContinue = true;
        string photo = $"photo?lot={Path.GetFileName(lot.Path)}&unit=1&showing={station.State["showing"]}";
        Assert.AreEqual("too-long", await station.Try("note", new { unit = 1, text = new string('x', 1001) }));
        Assert.AreEqual("too-long", await station.Try("scan", new { text = new string('x', 101) }));
        Assert.AreEqual("too-long", await station.Try("operator", new { name = new string('x', 201) }));
        Assert.AreEqual("too-large", await station.Post("do", new StringContent(new string(' ', 33 * 1024))));
        Assert.AreEqual("bad-request", await station.Post("do", new StringContent("{")));
        Assert.AreEqual("bad-request", await station.Try("defect", new { unit = 1, @class = "pass" }));
        Assert.AreEqual("bad-request", await station.Post("do", new { unit = 1 }));
        Assert.AreEqual("bad-request", await station.Try("frame"));
        Assert.AreEqual("no-unit", await station.Try("note", new { unit = 2, text = "x" }));
        Assert.AreEqual("bad-photo", await station.Post(photo, new StringContent("<svg/>")));
        CollectionAssert.AreEqual(before, File.ReadAllBytes(lot.Path));
    }

    [TestMethod]
    public void BadOptionsAreRefused()
    {
        Cog.Run("station", "--simulate", "--port", "COM7").Refused("not both");
        Cog.Run("station", "--listen", "65536").Refused("--listen");
    }
}
