// The native half of org.coilmill.occt.Shape. A handle is a TopoDS_Shape on the heap; no C++ exception passes into Java.
#include <jni.h>

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepAlgoAPI_Cut.hxx>
#include <BRepBndLib.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepOffsetAPI_MakePipe.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <GProp_GProps.hxx>
#include <GeomLib_IsPlanarSurface.hxx>
#include <Interface_Static.hxx>
#include <Message.hxx>
#include <Message_PrinterOStream.hxx>
#include <STEPCAFControl_Writer.hxx>
#include <STEPControl_Reader.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <stdexcept>
#include <string>
#include <vector>

#define NATIVE(result, name) extern "C" JNIEXPORT result JNICALL Java_org_coilmill_occt_Shape_##name

namespace {

template <typename Action>
auto guarded(JNIEnv* env, Action action) -> decltype(action()) {
  std::string message = "an unknown failure";
  try {
    return action();
  } catch (const Standard_Failure& failure) {
    message = std::string(failure.DynamicType()->Name()) + " " + failure.GetMessageString();
  } catch (const std::exception& failure) {
    message = failure.what();
  } catch (...) {
  }
  env->ThrowNew(env->FindClass("org/coilmill/occt/KernelFailure"), message.c_str());
  return {};
}

TopoDS_Shape& shape(jlong handle) { return *reinterpret_cast<TopoDS_Shape*>(handle); }

jlong keep(const TopoDS_Shape& made) {
  if (made.IsNull()) throw std::runtime_error("the result is empty");
  return reinterpret_cast<jlong>(new TopoDS_Shape(made));
}

std::string text(JNIEnv* env, jobject string) {
  const char* characters = env->GetStringUTFChars(static_cast<jstring>(string), nullptr);
  std::string copy(characters);
  env->ReleaseStringUTFChars(static_cast<jstring>(string), characters);
  return copy;
}

std::vector<double> numbers(JNIEnv* env, jdoubleArray array) {
  std::vector<double> copy(env->GetArrayLength(array));
  env->GetDoubleArrayRegion(array, 0, copy.size(), copy.data());
  return copy;
}

std::vector<jlong> handles(JNIEnv* env, jlongArray array) {
  std::vector<jlong> copy(env->GetArrayLength(array));
  env->GetLongArrayRegion(array, 0, copy.size(), copy.data());
  return copy;
}

jdoubleArray toJava(JNIEnv* env, const std::vector<double>& values) {
  jdoubleArray array = env->NewDoubleArray(values.size());
  if (array) env->SetDoubleArrayRegion(array, 0, values.size(), values.data());
  return array;
}

void add(std::vector<double>& values, const gp_XYZ& point) { values.insert(values.end(), {point.X(), point.Y(), point.Z()}); }

// From an origin, an x axis and a z axis.
gp_Trsf motion(const double* v) {
  gp_Trsf result;
  result.SetDisplacement(gp_Ax3(), gp_Ax3(gp_Pnt(v[0], v[1], v[2]), gp_Dir(v[6], v[7], v[8]), gp_Dir(v[3], v[4], v[5])));
  return result;
}

gp_XYZ longestStraightEdge(const TopoDS_Shape& face) {
  gp_XYZ longest;
  for (TopExp_Explorer edges(face, TopAbs_EDGE); edges.More(); edges.Next()) {
    BRepAdaptor_Curve curve(TopoDS::Edge(edges.Current()));
    gp_XYZ side = curve.Value(curve.LastParameter()).XYZ() - curve.Value(curve.FirstParameter()).XYZ();
    if (curve.GetType() == GeomAbs_Line && side.Modulus() > longest.Modulus()) longest = side;
  }
  return longest;
}

}  // namespace

extern "C" JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM*, void*) {
  Message::DefaultMessenger()->RemovePrinters(STANDARD_TYPE(Message_PrinterOStream));
  return JNI_VERSION_10;
}

NATIVE(void, free)(JNIEnv*, jclass, jlong handle) { delete &shape(handle); }

NATIVE(jlong, readStep)(JNIEnv* env, jclass, jstring path) {
  return guarded(env, [&] {
    STEPControl_Reader reader;
    if (reader.ReadFile(text(env, path).c_str()) != IFSelect_RetDone) throw std::runtime_error("it is not a whole STEP file");
    if (reader.TransferRoots() == 0) throw std::runtime_error("it holds no shape");
    return keep(reader.OneShape());
  });
}

NATIVE(jint, writeStep)(JNIEnv* env, jclass, jlong handle, jstring path, jstring name) {
  return guarded(env, [&] {
    Handle(TDocStd_Document) document = new TDocStd_Document("MDTV-XCAF");
    TDF_Label part = XCAFDoc_DocumentTool::ShapeTool(document->Main())->AddShape(shape(handle), false);
    TDataStd_Name::Set(part, TCollection_ExtendedString(text(env, name).c_str(), true));
    STEPCAFControl_Writer writer;
    Interface_Static::SetIVal("write.surfacecurve.mode", 0);
    if (!writer.Perform(document, text(env, path).c_str())) throw std::runtime_error("the STEP file could not be written");
    return 0;
  });
}

NATIVE(jlong, makeBox)(JNIEnv* env, jclass, jdoubleArray corners) {
  return guarded(env, [&] {
    std::vector<double> v = numbers(env, corners);
    return keep(BRepPrimAPI_MakeBox(gp_Pnt(v[0], v[1], v[2]), gp_Pnt(v[3], v[4], v[5])).Solid());
  });
}

NATIVE(jlong, makeCylinder)(JNIEnv* env, jclass, jdouble x, jdouble y, jdouble bottom, jdouble top, jdouble radius) {
  return guarded(env, [&] { return keep(BRepPrimAPI_MakeCylinder(gp_Ax2(gp_Pnt(x, y, bottom), gp::DZ()), radius, top - bottom).Solid()); });
}

// The spine is a start, and then a middle and an end for each arc; a line's middle is not a number.
NATIVE(jlong, makeSweep)(JNIEnv* env, jclass, jdoubleArray spine, jdoubleArray profile) {
  return guarded(env, [&] {
    std::vector<double> s = numbers(env, spine), p = numbers(env, profile);
    BRepBuilderAPI_MakeWire path;
    for (size_t i = 0; i + 5 < s.size(); i += 4) {
      gp_Pnt from(s[i], s[i + 1], 0), to(s[i + 4], s[i + 5], 0);
      path.Add(std::isnan(s[i + 2]) ? BRepBuilderAPI_MakeEdge(from, to).Edge()
                                    : BRepBuilderAPI_MakeEdge(GC_MakeArcOfCircle(from, gp_Pnt(s[i + 2], s[i + 3], 0), to).Value()).Edge());
    }
    BRepBuilderAPI_MakePolygon outline;
    for (size_t i = 0; i < p.size(); i += 3) outline.Add(gp_Pnt(p[i], p[i + 1], p[i + 2]));
    outline.Close();
    return keep(BRepOffsetAPI_MakePipe(path.Wire(), BRepBuilderAPI_MakeFace(outline.Wire(), true).Face()).Shape());
  });
}

NATIVE(jlong, makeCut)(JNIEnv* env, jclass, jlong from, jlongArray cutters) {
  return guarded(env, [&] {
    TopTools_ListOfShape objects, tools;
    objects.Append(shape(from));
    for (jlong cutter : handles(env, cutters)) tools.Append(shape(cutter));
    BRepAlgoAPI_Cut cut;
    cut.SetArguments(objects);
    cut.SetTools(tools);
    cut.SetFuzzyValue(1e-5);
    cut.SetNonDestructive(true);
    cut.SetCheckInverted(false);
    cut.SetToFillHistory(false);
    cut.Build();
    if (cut.HasErrors()) throw std::runtime_error("a cut failed");
    return keep(cut.Shape());
  });
}

NATIVE(jlong, makeMoved)(JNIEnv* env, jclass, jlong handle, jdoubleArray frame) {
  return guarded(env, [&] { return keep(BRepBuilderAPI_Transform(shape(handle), motion(numbers(env, frame).data()), true).Shape()); });
}

// Zero past the last.
NATIVE(jlong, makeSolid)(JNIEnv* env, jclass, jlong handle, jint index) {
  return guarded(env, [&] {
    TopExp_Explorer solids(shape(handle), TopAbs_SOLID);
    for (int i = 0; i < index && solids.More(); i++) solids.Next();
    return solids.More() ? keep(solids.Current()) : 0;
  });
}

NATIVE(jboolean, checkValid)(JNIEnv* env, jclass, jlong handle) {
  return guarded(env, [&] { return BRepCheck_Analyzer(shape(handle)).IsValid(); });
}

NATIVE(jdouble, measureVolume)(JNIEnv* env, jclass, jlong handle) {
  return guarded(env, [&] {
    GProp_GProps properties;
    BRepGProp::VolumeProperties(shape(handle), properties);
    return properties.Mass();
  });
}

NATIVE(jdoubleArray, measureBounds)(JNIEnv* env, jclass, jlong handle) {
  return guarded(env, [&] {
    Bnd_Box box;
    BRepBndLib::AddOptimal(shape(handle), box, false, false);
    std::vector<double> corners;
    add(corners, box.CornerMin().XYZ());
    add(corners, box.CornerMax().XYZ());
    return toJava(env, corners);
  });
}

// For each flat face: its centre, its outward normal times its area, and its longest straight edge.
NATIVE(jdoubleArray, findFlatFaces)(JNIEnv* env, jclass, jlong handle) {
  return guarded(env, [&] {
    std::vector<double> values;
    for (TopExp_Explorer faces(shape(handle), TopAbs_FACE); faces.More(); faces.Next()) {
      TopoDS_Face face = TopoDS::Face(faces.Current());
      if (GeomLib_IsPlanarSurface(BRep_Tool::Surface(face), 1e-5).IsPlanar()) {
        BRepAdaptor_Surface surface(face);
        gp_Pnt point;
        gp_Vec u, v;
        surface.D1((surface.FirstUParameter() + surface.LastUParameter()) / 2, (surface.FirstVParameter() + surface.LastVParameter()) / 2, point, u, v);
        GProp_GProps properties;
        BRepGProp::SurfaceProperties(face, properties);
        add(values, properties.CentreOfMass().XYZ());
        add(values, u.Crossed(v).Normalized().XYZ() * properties.Mass() * (face.Orientation() == TopAbs_REVERSED ? -1 : 1));
        add(values, longestStraightEdge(face));
      }
    }
    return toJava(env, values);
  });
}

// Nine numbers a triangle, anticlockwise from outside.
NATIVE(jdoubleArray, findTriangles)(JNIEnv* env, jclass, jlong handle, jdouble deflection) {
  return guarded(env, [&] {
    BRepMesh_IncrementalMesh(shape(handle), deflection, false, 0.5, true);
    std::vector<double> values;
    for (TopExp_Explorer faces(shape(handle), TopAbs_FACE); faces.More(); faces.Next()) {
      TopLoc_Location place;
      Handle(Poly_Triangulation) mesh = BRep_Tool::Triangulation(TopoDS::Face(faces.Current()), place);
      if (mesh.IsNull()) throw std::runtime_error("a face could not be meshed");
      for (int i = 1; i <= mesh->NbTriangles(); i++) {
        int a, b, c;
        mesh->Triangle(i).Get(a, b, c);
        if (faces.Current().Orientation() == TopAbs_REVERSED) std::swap(b, c);
        for (int node : {a, b, c}) add(values, mesh->Node(node).Transformed(place).XYZ());
      }
    }
    return toJava(env, values);
  });
}
