#include "core/io/formats/geo_objects.h"
#include "core/io/formats/readers.h"
#include "core/io/text.h"

#include <nlohmann/json.hpp>

namespace relaylab::detail {
namespace {

class TopoJson {
    Q_DECLARE_TR_FUNCTIONS(TopoJson)

public:
    TopoJson(Source& source, Features& features)
        : source_(source), features_(features), top_(JsonValue(source.json())) {}

    void read() {
        readMapHeader(source_.json(), features_);
        readArcs();
        const GeometryReader reader{[this](const JsonValue& value) {
                                        features_.countCorners(1);
                                        return transformed(pairOf(value));
                                    },
                                    [this](const JsonValue& value) { return joinArcs(value); }, "arcs"};
        const auto add = [&](const JsonValue& geometry) {
            Feature feature{.properties = propertiesOf(geometry.json())};
            reader.add(feature, geometry);
            features_.add(std::move(feature));
        };
        if (const JsonValue layer = chooseObject(); memberOf(layer.json(), "type") == "GeometryCollection") {
            JsonObject(layer).require("geometries").forEachItem(add);
        } else {
            add(layer);
        }
    }

private:
    static Position pairOf(const JsonValue& value) {
        if (value.listSize() < 2) {
            value.refuse(tr("it must be two numbers"));
        }
        return {value.item(0).number(limits::lineCoefficient), value.item(1).number(limits::lineCoefficient)};
    }

    [[nodiscard]] Position transformed(Position place) const {
        return Position{place.x * scale_.x, place.y * scale_.y} + shift_;
    }

    void readArcs() {
        const auto transform = top_.find("transform");
        const bool isInSteps = transform && transform->json().is_object();
        if (transform && isInSteps) {
            scale_ = pairOf(JsonObject(*transform).require("scale"));
            shift_ = pairOf(JsonObject(*transform).require("translate"));
        }
        top_.forEachIn("arcs", [&](const JsonValue& arc) {
            Chain& chain = arcs_.emplace_back();
            Position place;
            arc.forEachItem([&](const JsonValue& step) {
                place = pairOf(step) + (isInSteps ? place : Position());
                chain.push_back(transformed(place));
            });
        });
    }

    Chain joinArcs(const JsonValue& numbers) {
        const auto count = static_cast<double>(arcs_.size());
        Chain chain;
        numbers.forEachItem([&](const JsonValue& value) {
            if (!value.json().is_number_integer() || value.json().get<double>() < -count ||
                value.json().get<double>() >= count) {
                value.refuse(tr("the file has no such arc"));
            }
            // A negative number is an arc's complement, and walks it backwards.
            const int number = value.json().get<int>();
            const Chain& arc = arcs_[number < 0 ? ~number : number];
            features_.countCorners(arc.size());
            // Each arc starts where the last one ended.
            if (!chain.empty() && !arc.empty()) {
                chain.pop_back();
            }
            if (number < 0) {
                chain.insert(chain.end(), arc.rbegin(), arc.rend());
            } else {
                chain.insert(chain.end(), arc.begin(), arc.end());
            }
        });
        return chain;
    }

    [[nodiscard]] int fitOfObject(const nlohmann::json& object) const {
        const nlohmann::json& parts = memberOf(object, "geometries");
        const QString type =
            scalarText(memberOf(parts.is_array() && !parts.empty() ? parts[0] : object, "type"));
        return source_.fitOfLayer(type.endsWith(u"Point"), type.endsWith(u"Polygon"));
    }

    JsonValue chooseObject() {
        const JsonValue objects = top_.require("objects");
        const std::vector<JsonValue> layers = JsonObject(objects).unreadValues();
        if (layers.empty()) {
            objects.refuse(tr("it must hold a geometry"));
        }
        const QStringList names =
            mapped(layers, [](const JsonValue& layer) { return toQString(layer.key()); });
        const auto fits =
            mapped(layers, [this](const JsonValue& layer) { return fitOfObject(layer.json()); });
        return layers[source_.chooseLayer(names, fits)];
    }

    Source& source_;
    Features& features_;
    JsonObject top_;
    Position scale_{1, 1};
    Position shift_;
    std::vector<Chain> arcs_;
};

} // namespace

void readTopoJson(Source& source, Features& features) {
    TopoJson(source, features).read();
}

} // namespace relaylab::detail
