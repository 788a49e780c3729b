using System;
using System.Collections;
using System.Reflection;
#if NANOFRAMEWORK_1_0
using nanoFramework.TestFramework;
#endif

namespace CogFirmware.TestLauncher;

/// <summary>A test method, or one data row of it.</summary>
internal sealed class TestCase(MethodInfo method, int row, object?[]? arguments)
{
    /// <summary>The name that nanoFramework's test adapter gives it.</summary>
    public string Name => method.DeclaringType!.FullName + "." + method.Name + "." + row;

    /// <returns>A list of <see cref="TestCase"/>.</returns>
    public static ArrayList AllIn(Assembly assembly)
    {
        var tests = new ArrayList();
        foreach (Type type in assembly.GetTypes())
        {
            if (type.IsClass && Has(type.GetCustomAttributes(true), typeof(TestClassAttribute)))
            {
                foreach (MethodInfo method in type.GetMethods())
                {
                    AddRows(tests, method);
                }
            }
        }

        return tests;
    }

#if NANOFRAMEWORK_1_0
    /// <summary>As nanoFramework's own launcher does, this calls the method with no instance.</summary>
    public void Run() => method.Invoke(null, arguments);

    private static object?[] ArgumentsOf(DataRowAttribute row) => row.MethodParameters;
#else
    public void Run() =>
        method.Invoke(Activator.CreateInstance(method.DeclaringType!), BindingFlags.DoNotWrapExceptions, null, arguments, null);

    private static object?[] ArgumentsOf(DataRowAttribute row) => row.Data;
#endif

    private static void AddRows(ArrayList tests, MethodInfo method)
    {
        object[] attributes = method.GetCustomAttributes(true);
        int rows = 0;
        foreach (object attribute in attributes)
        {
            if (attribute is DataRowAttribute data)
            {
                tests.Add(new TestCase(method, rows++, ArgumentsOf(data)));
            }
        }

        if (rows == 0 && Has(attributes, typeof(TestMethodAttribute)))
        {
            tests.Add(new TestCase(method, 0, null));
        }
    }

    private static bool Has(object[] attributes, Type wanted)
    {
        foreach (object attribute in attributes)
        {
            if (attribute.GetType() == wanted)
            {
                return true;
            }
        }

        return false;
    }
}
