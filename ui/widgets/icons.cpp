#include "ui/widgets/icons.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QSvgRenderer>

namespace tabuscope::ui {
namespace {

QPixmap drawSvg(const QString& path, const QSize& size) {
    QPixmap pixmap(size);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    QSvgRenderer(path).render(&painter);
    return pixmap;
}

class ThemedIconEngine : public QIconEngine {
public:
    explicit ThemedIconEngine(QString path) : path_(std::move(path)) {}

    QIconEngine* clone() const override { return new ThemedIconEngine(path_); }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor colour = QGuiApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::WindowText);
        if (drawn_.size() != size || colour != drawnColour_) {
            drawn_ = drawSvg(path_, size);
            drawnColour_ = colour;
            QPainter painter(&drawn_);
            painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
            painter.fillRect(drawn_.rect(), colour);
        }
        return drawn_;
    }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode,
               QIcon::State state) override {
        const QSize pixels = rect.size() * painter->device()->devicePixelRatio();
        painter->drawPixmap(rect, pixmap(pixels, mode, state));
    }

private:
    QString path_;
    QPixmap drawn_;
    QColor drawnColour_;
};

} // namespace

QIcon themedIcon(const QString& name) {
    return QIcon(new ThemedIconEngine(":/icons/" + name + ".svg"));
}

QIcon applicationIcon() {
    QIcon icon;
    for (const int side : {16, 32, 64, 128, 256}) {
        icon.addPixmap(drawSvg(":/tabuscope.svg", {side, side}));
    }
    return icon;
}

} // namespace tabuscope::ui
